// Of the fixes that work, a diagnostic leads with the one that keeps what the call was for.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>

#include "tests/engine/recording.h"

namespace texgate::tests {
namespace {

using testing::Contains;
using testing::Each;
using testing::Field;
using testing::HasSubstr;
using testing::Not;
using testing::SizeIs;

Diagnostic OfLastCall(const std::string& script) {
  return RecordText(script).scenes.back().steps.back().diagnostics.at(0);
}

std::string FirstFixOfWebgl2Upload(const std::string& format, const std::string& type) {
  return OfLastCall(
             "@api webgl2\nglGenTextures(1, &1)\nglBindTexture(GL_TEXTURE_2D, 1)\n"
             "glTexImage2D(GL_TEXTURE_2D, 0, " +
             format + ", 1, 1, 0, " + format + ", " + type + ", blob(16))\n")
      .fixes.at(0)
      .text;
}

TEST(Advice, FloatsStayFloats) {
  EXPECT_EQ(FirstFixOfWebgl2Upload("GL_RGBA", "GL_HALF_FLOAT_OES"),
            "pass GL_RGBA16F as internalformat and GL_HALF_FLOAT as type");
  EXPECT_EQ(FirstFixOfWebgl2Upload("GL_RGBA", "GL_FLOAT"), "pass GL_RGBA32F as internalformat");
  EXPECT_EQ(FirstFixOfWebgl2Upload("GL_LUMINANCE", "GL_FLOAT"),
            "pass GL_R32F as internalformat and GL_RED as format");
}

TEST(Advice, AbsentStateIsNotSwappedForOtherState) {
  const Diagnostic diagnostic =
      OfLastCall("@api es2.0\nglTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 3)\n");
  EXPECT_THAT(diagnostic.fixes, Each(Field(&Fix::text, Not(HasSubstr("as pname")))));
  EXPECT_THAT(diagnostic.fixes, Contains(Field(&Fix::api, "es3.0")));
}

TEST(Advice, NoFixIsAnEarlierOneWithMoreWork) {
  EXPECT_THAT(
      OfLastCall("@api es3.2\nglCopyTexImage2D(GL_TEXTURE_2D, 0, GL_R8_SNORM, 0, 0, 4, 4, 0)\n")
          .fixes,
      SizeIs(1));
}

TEST(Advice, NoFixAsksForAHugeBuffer) {
  const std::string buffer =
      "@api es3.0\nglGenBuffers(1, &1)\nglBindBuffer(GL_PIXEL_PACK_BUFFER, 1)\n";
  const auto grows = Contains(Field(&Fix::text, HasSubstr("give buffer 1")));
  EXPECT_THAT(
      OfLastCall(buffer + "glReadPixels(0, 0, 1024, 1024, GL_RGBA, GL_UNSIGNED_BYTE, 0)").fixes,
      grows);
  EXPECT_THAT(
      OfLastCall(buffer + "glReadPixels(0, 0, 32768, 16384, GL_RGBA, GL_UNSIGNED_BYTE, 0)").fixes,
      Not(grows));
}

TEST(Advice, ASharedRuleCitesTheSectionOfTheCall) {
  EXPECT_EQ(OfLastCall("@api es3.2\nglColorMaski(99, 1, 1, 1, 1)\n").spec,
            "OpenGL ES 3.2, section 15.2.2");
  EXPECT_EQ(OfLastCall("@api es3.2\nglTexBuffer(GL_TEXTURE_BUFFER, GL_R8, 7)\n").spec,
            "OpenGL ES 3.2, section 8.9");
}

TEST(Advice, ARegionOutsideItsImageIsToldTheSize) {
  EXPECT_THAT(OfLastCall("@api es3.0\nglTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA, 4, 2, 0, GL_RGBA, "
                         "GL_UNSIGNED_BYTE, NULL)\n"
                         "glCopyTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 0, 0, 8, 1)\n")
                  .notes,
              Contains("level 1 of the default texture is 4 x 2"));
}

}  // namespace
}  // namespace texgate::tests
