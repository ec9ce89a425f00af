#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "tests/script/transcript.h"

namespace texgate::script {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST(ObjectNames, AreTheScriptsOwn) {
  EXPECT_THAT(TranscribeEs3(R"(glGenSamplers(2, {5, 70, 9})
      glIsSampler(5)
      glIsSampler(70)
      glIsSampler(9)
      glIsSampler(1))")
                  .Answers(),
              ElementsAre("GL_TRUE", "GL_TRUE", "GL_FALSE", "GL_FALSE"));
}

TEST(ObjectNames, ANumberInUseComesToStandForTheNewName) {
  EXPECT_THAT(TranscribeEs3(R"(glGenTextures(1, &5)
      glBindTexture(GL_TEXTURE_2D, 5)
      glGenTextures(1, &5)
      glIsTexture(5)
      glBindTexture(GL_TEXTURE_3D, 5)
      glGetIntegerv(GL_TEXTURE_BINDING_3D, blob(4))
      glGetFloatv(GL_TEXTURE_BINDING_3D, blob(4))
      glDeleteTextures(1, &5)
      glGetIntegerv(GL_TEXTURE_BINDING_3D, blob(4))
      glGenTextures(1, &5)
      glBindTexture(GL_TEXTURE_CUBE_MAP, 5)
      glGetError())")
                  .Answers(),
              ElementsAre("GL_FALSE", "5", "5", "0", "GL_NO_ERROR"));
}

TEST(ObjectNames, ZeroCanStandForANameOfOneKindInOneCase) {
  EXPECT_THAT(TranscribeEs3(R"(glGenSamplers(1, &0)
      glIsSampler(0)
      glBindTexture(GL_TEXTURE_2D, 0)
      glIsTexture(0)
      @case next
      glBindSampler(0, 0)
      glGetError())")
                  .Answers(),
              ElementsAre("GL_TRUE", "GL_FALSE", "GL_NO_ERROR"));
}

TEST(ObjectNames, NoneIsGeneratedThatTheScriptDidNotName) {
  EXPECT_THAT(TranscribeEs3(R"(glGenSamplers(2, blob(8))
      glGenSamplers(2, {7, 7})
      glIsSampler(1)
      glIsSampler(7))")
                  .Answers(),
              ElementsAre("GL_FALSE", "GL_TRUE"));
}

TEST(ObjectNames, ARefusedGenChangesNoMeaning) {
  EXPECT_THAT(Transcribe(R"(@api webgl2
      glGenSamplers(1, &5)
      glGenSamplers(-1, &5)
      glGenSamplers(2, &5)
      glIsSampler(5))")
                  .Answers(),
              ElementsAre("GL_TRUE"));
}

TEST(ObjectNames, OneCallGeneratesOnlySoMany) {
  EXPECT_THAT(TranscribeEs3("glGenTextures(1048577, blob(4194308))").errors,
              HasSubstr("f:1:15: error: a script can generate at most 1048576 names"));
}

}  // namespace
}  // namespace texgate::script
