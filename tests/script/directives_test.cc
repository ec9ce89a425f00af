#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>

#include "tests/script/transcript.h"

namespace texgate::script {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

std::string Errors(const std::string& directives) {
  return Transcribe("@api es2.0\n" + directives + "\nglGetError()").errors;
}

TEST(Directives, AreEchoedInTheirUsualSpelling) {
  EXPECT_THAT(
      Transcribe("@api\tES3.0;\n"
                 "@extensions gl_ext_color_buffer_float, OES_TEXTURE_FLOAT_LINEAR // two\n"
                 "@limit GL_MAX_TEXTURE_SIZE 0x40\n"
                 "@surface fixed 5 6 5 0 16 0\n"
                 "@samples GL_RGBA32F_EXT 0\n"
                 "@case two  words")
          .Statements(),
      ElementsAre("@api es3.0", "@extensions EXT_color_buffer_float OES_texture_float_linear",
                  "@limit GL_MAX_TEXTURE_SIZE 64", "@surface fixed 5 6 5 0 16 0",
                  "@samples GL_RGBA32F 0", "@case two words"));
}

TEST(Directives, DescribeTheDevice) {
  EXPECT_THAT(Transcribe(R"(@api es3.0
      @extensions EXT_color_buffer_float
      @surface fixed 5 6 5 0 24 8
      @samples GL_RGBA32F 0
      glGetIntegerv(GL_GREEN_BITS, blob(4))
      glGetIntegerv(GL_STENCIL_BITS, blob(4))
      glGetInternalformativ(GL_RENDERBUFFER, GL_RGBA32F, GL_NUM_SAMPLE_COUNTS, 1, blob(4)))")
                  .Answers(),
              ElementsAre("6", "8", "0"));
}

TEST(Directives, LastUntilTheNextApi) {
  const std::string query = "glGetIntegerv(GL_MAX_TEXTURE_SIZE, blob(4))\n";
  EXPECT_THAT(Transcribe("@api es2.0\n" + query + "@limit GL_MAX_TEXTURE_SIZE 64\n" + query +
                         "@case b\n" + query + "@api es2.0\n" + query)
                  .Answers(),
              ElementsAre("16384", "64", "64", "16384"));
}

TEST(Directives, EachStartsAFreshContext) {
  for (const std::string directive : {"@case a", "@api es3.0", "@extensions"}) {
    EXPECT_THAT(TranscribeEs3("glEnable(0)\n" + directive + "\nglGetError()").Answers(),
                ElementsAre("GL_NO_ERROR"));
  }
}

TEST(Directives, BuildOnTheDefaultProfile) {
  Profile profile(Api::kWebgl1);
  profile.AddExtension(Extension::kOesTextureFloat);
  ASSERT_FALSE(profile.SetLimit(GL_MAX_TEXTURE_SIZE, 32));
  ASSERT_FALSE(profile.SetSurface({.depth = 16}));
  EXPECT_THAT(
      Transcribe("@extensions OES_texture_half_float\ntgEnableExtension(\"OES_texture_float\")",
                 {.profile = profile})
          .Statements(),
      ElementsAre("@api webgl1", "@extensions OES_texture_float", "@limit GL_MAX_TEXTURE_SIZE 32",
                  "@surface fixed 8 8 8 8 16 0", "@extensions OES_texture_half_float",
                  "tgEnableExtension(\"OES_texture_float\") = GL_TRUE"));
  EXPECT_EQ(Transcribe("@api es2.0", {.profile = profile}).out, "@api es2.0\n");
}

TEST(Directives, NoApiIsAMistakeWithTwoRemedies) {
  for (const char* script : {"@case a\nglGetError()", "\n@extensions OES_depth24"}) {
    EXPECT_THAT(Transcribe(script).errors,
                AllOf(StartsWith("f:2:1: error: "), HasSubstr("@api"), HasSubstr("--profile")));
  }
}

TEST(Directives, ThoseThatApiDiscardsUnusedAreAWarning) {
  EXPECT_THAT(TranscribeEs3("@extensions OES_depth24\n@api es2.0\nglGetError()").errors,
              StartsWith("f:2:1: warning: @api resets"));
}

TEST(Directives, ACaseNameInAnotherEncodingIsAWarning) {
  EXPECT_EQ(Errors("@case caf\u00E9 // caf\xE9"), "");
  EXPECT_THAT(Errors("@case caf\xE9"), StartsWith("f:2:7: warning: the name is not plain UTF-8"));
}

TEST(Extensions, AreJudgedOnceTheListIsWhole) {
  const std::string linear = "@extensions OES_texture_float_linear\n";
  EXPECT_EQ(Errors(linear + "@case a\n@extensions OES_texture_float"), "");
  EXPECT_THAT(Errors(linear), StartsWith("f:2:13: warning: OES_texture_float_linear depends on"));
  EXPECT_EQ(Errors(linear + linear + "glGetError()\n@case b"), Errors(linear));
}

TEST(Extensions, RealOnesWithoutRulesAreIgnoredWithAWarning) {
  for (const std::string name : {"NV_fence", "WEBGL_lose_context", "EXT_frag_depth"}) {
    EXPECT_EQ(Errors("@extensions gl_" + name),
              "f:2:13: warning: texgate has no rules for " + name + "\n");
  }
}

TEST(Directives, MistakesNameTheNearestWord) {
  const auto suggests = [](const std::string& place, const std::string& name) {
    return AllOf(StartsWith(place + ": error: "), HasSubstr("did you mean " + name + "?"));
  };
  EXPECT_THAT(Errors("@extension OES_depth24"), suggests("f:2:1", "@extensions"));
  EXPECT_THAT(Errors("@api webgl22"), suggests("f:2:6", "webgl2"));
  EXPECT_THAT(Errors("@extensions OES_depth24,OES_textur_float"),
              suggests("f:2:25", "OES_texture_float"));
  EXPECT_THAT(Errors("@limit MAX_TEXTUR_SIZE 4"), suggests("f:2:8", "GL_MAX_TEXTURE_SIZE"));
}

TEST(Directives, MistakesPointAtTheWord) {
  EXPECT_THAT(Errors("@case"), StartsWith("f:2:6: error: too few words: write @case NAME"));
  EXPECT_THAT(Errors("@api es2.0 es3.0"), StartsWith("f:2:12: error: too many words"));
  EXPECT_THAT(Errors("@limit GL_MAX_SAMPLES 0"), StartsWith("f:2:23: error: GL_MAX_SAMPLES is 0"));
  EXPECT_THAT(Errors("@limit GL_MAX_SAMPLES 1.5"), StartsWith("f:2:23: error: 1.5 is not an"));
  EXPECT_THAT(Errors("@samples GL_RGBA8 0"), StartsWith("f:2:10: error: a device cannot lower"));
  EXPECT_THAT(Errors("@surface half 8 8 8 8"), StartsWith("f:2:10: error: a surface is"));
  EXPECT_THAT(Errors("@surface fixed 8 264 8 8"), StartsWith("f:2:18: error: 264 is out of"));
  EXPECT_THAT(Errors("@surface fixed 8 8 8 8 24"), StartsWith("f:2:24: error: the depth bits"));
  EXPECT_THAT(Errors("@surface fixed 0 8 0 0"), StartsWith("f:2:16: error: no format holds"));
}

}  // namespace
}  // namespace texgate::script
