#include "tools/profile/profile_source.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>
#include <iterator>
#include <random>
#include <sstream>

#include "tools/profile/text_file.h"
#include "tools/script/directives.h"

namespace texgate::profile {
namespace {

using ::testing::AllOf;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

using ApiFlag = std::optional<std::string>;

// The warnings and then the profile as directives, a line each; or "error: " and the message.
std::string Given(const std::string& argument, const ApiFlag& api = {},
                  const std::string& input = "") {
  std::istringstream in(input);
  std::variant<Loaded, Failure> result = Load(argument, api, in);
  if (const auto* failure = std::get_if<Failure>(&result)) return "error: " + failure->message;
  auto& [profile, label, lines, other_extensions] = std::get<Loaded>(result);
  for (const std::string& line : script::DirectivesFor(profile)) lines.push_back(line);
  return absl::StrJoin(lines, "\n");
}

std::string Pasted(const std::string& text, const ApiFlag& api = {}) {
  return Given("-", api, text);
}

std::string Sample(const std::string& name) {
  std::ifstream file("tests/profile/samples/" + name, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

constexpr const char* kTwoFloats = "es3.1+EXT_color_buffer_float+OES_texture_float_linear";
constexpr const char* kInEglinfo =
    "es3.1+EXT_color_buffer_float+OES_texture_float_linear+KHR_debug";

TEST(Strings, AddAndRemove) {
  EXPECT_EQ(Given("ES2.0+gl_oes_depth24+OES_texture_npot-OES_texture_npot"),
            "@api es2.0\n@extensions OES_depth24");
  EXPECT_THAT(Given("es3.2+all-EXT_float_blend"),
              AllOf(HasSubstr("OES_depth24"), Not(HasSubstr("EXT_float_blend"))));
  EXPECT_EQ(Given("es3.0+NV_fence"),
            "es3.0+NV_fence: warning: texgate has no rules for NV_fence\n"
            "@api es3.0");
}

TEST(Strings, MistakesGoByWhatWasMeant) {
  EXPECT_EQ(Given("es3.0+NV_fence+OES_depht24"),
            "error: profile 'es3.0+NV_fence+OES_depht24', column 16: unknown extension "
            "'OES_depht24'; did you mean OES_depth24?");
  EXPECT_THAT(Given("es3.0+"), HasSubstr("column 6: '+' must be followed"));
  EXPECT_THAT(Given("es3.0,OES_depth24"), HasSubstr("follows a + or a -"));
  EXPECT_THAT(Given("es30"), AllOf(HasSubstr("did you mean es3.0?"), HasSubstr("No such file")));
  EXPECT_THAT(Given("es3.0-mesa.txt"), HasSubstr("No such file"));
  EXPECT_THAT(Given("OES_depth24"), EndsWith("as in es3.0+OES_depth24"));
  EXPECT_EQ(Given("no/such\n"), "error: no/such\\x0A: cannot be read: No such file or directory");
  EXPECT_EQ(Given("."), "error: .: cannot be read: Is a directory");
  EXPECT_THAT(Given("es3.0", "webgl"), StartsWith("error: --api: unknown API 'webgl'"));
}

TEST(Files, MayHoldAString) {
  EXPECT_EQ(Pasted(std::string("// Ours.\n") + kTwoFloats + " \n"), Given(kTwoFloats));
  EXPECT_THAT(Pasted("es3.0+OES_depht24"), StartsWith("error: <stdin>:1:7: unknown extension"));
}

TEST(Directives, DescribeTheWholeDevice) {
  const std::string device =
      "@api es3.0\n@extensions EXT_color_buffer_float\n@limit GL_MAX_TEXTURE_SIZE 4096\n"
      "@samples GL_RGBA32F 0\n@surface fixed 5 6 5 0 16 0";
  EXPECT_EQ(Pasted("// OpenGL ES 3.2 GL_OES_depth24\n" + device +
                   "\n@extensions NV_fence, GL_ACME_private // OES_depth24"),
            device);
  EXPECT_EQ(Pasted("@extensions OES_depth24", "es2.0"), Given("es2.0+OES_depth24"));
}

TEST(Directives, MistakesHaveTheirPlace) {
  EXPECT_THAT(Pasted("@api es3.0\n\n  @limit GL_MAX_SAMPLES 0"), HasSubstr("<stdin>:3:25: "));
  EXPECT_THAT(Pasted("@api es3.0\n@extension a_b"), HasSubstr("did you mean @extensions?"));
  EXPECT_THAT(Pasted("@api es3.0\n@extensions all"), HasSubstr(":2:13: unknown extension 'all'"));
  EXPECT_THAT(Pasted("@api es3.0\nOES_depth24"), HasSubstr(":2:1: expected a directive"));
  EXPECT_THAT(Pasted("@extensions OES_depth24\n@api es2.0"), HasSubstr("put it first"));
}

TEST(Directives, EndAtTheFirstCallOfAScript) {
  const std::string script = "@api es2.0\n@case a\nglGetError()\n@case b\n";
  EXPECT_EQ(Pasted(script), "@api es2.0");
  EXPECT_THAT(Pasted(script + "@api es3.0"),
              AllOf(StartsWith("<stdin>:5:1: warning: "), EndsWith("\n@api es2.0")));
}

TEST(Reports, Es2InfoOfMesa) {
  const std::string text = Sample("es2_info.txt");
  const std::string profile = Given("tests/profile/samples/es2_info.txt");
  EXPECT_THAT(profile, StartsWith("@api es3.2\n@extensions "));
  const std::string listed = absl::StrReplaceAll(text, {{",", " "}, {"\n", " "}});
  const std::string read = absl::StrReplaceAll(profile + " ", {{"\n", " "}});
  for (const ExtensionInfo& extension : kExtensions) {
    const std::string name = std::string(extension.name) + " ";
    EXPECT_EQ(read.find(" " + name) != std::string::npos,
              listed.find(" GL_" + name) != std::string::npos)
        << name;
  }
}

TEST(Reports, EglinfoCountsOnlyOpenGlEs) {
  EXPECT_EQ(Pasted(Sample("eglinfo-9.txt")), Given(kInEglinfo));
  EXPECT_THAT(Pasted(Sample("eglinfo-8.txt")), AllOf(StartsWith("error: "), HasSubstr("es2_info")));
}

TEST(Reports, SeveralVersionsNeedTheFlag) {
  const std::string two = Sample("eglinfo-9.txt") + "GL_VERSION: OpenGL ES 2.0\nGL_OES_depth24";
  EXPECT_THAT(Pasted(two), AllOf(StartsWith("error: <stdin>:53:13: the version is ambiguous"),
                                 EndsWith("--api es3.1 or --api es2.0")));
  EXPECT_EQ(Pasted(two, "es3.0"), Pasted(two));
  EXPECT_EQ(Pasted(two, "es3.1"), Given(kInEglinfo));
  EXPECT_EQ(Pasted(two, "es2.0"), Given("es2.0+OES_depth24"));
  EXPECT_EQ(Pasted("@api es2.0\n@api webgl1", "webgl1"), "@api webgl1");
}

TEST(Reports, ASecondDriverOfTheSameVersionIsMentioned) {
  EXPECT_THAT(Pasted(Sample("eglinfo-9.txt") + "OpenGL ES 3.1 V@415\nGL_OES_depth24"),
              AllOf(StartsWith("<stdin>:53:1: warning: a second"), EndsWith(Given(kInEglinfo))));
}

TEST(Reports, TheVersionMayFollowItsList) {
  const std::string text = "GL_OES_depth24\nOpenGL ES 2.0\nGL_OES_texture_npot\nOpenGL ES 3.0";
  EXPECT_EQ(Pasted(text, "es2.0"), Given("es2.0+OES_depth24"));
  EXPECT_EQ(Pasted(text, "es3.0"), Given("es3.0+OES_texture_npot"));
}

TEST(Reports, ABrowserIsNotItsDriver) {
  EXPECT_EQ(Pasted("Version: WebGL 2.0 (OpenGL ES 3.0 Chromium)\n"
                   "Shading: WebGL GLSL ES 3.00 (OpenGL ES GLSL ES 3.0 Chromium)\n"
                   "Renderer: ANGLE (Qualcomm, Adreno (TM) 640, OpenGL ES 3.2)\n"
                   "EXT_color_buffer_float"),
            Given("webgl2+EXT_color_buffer_float"));
}

TEST(Reports, GiveLimits) {
  EXPECT_EQ(Pasted("OpenGL ES 3.0\nGL_NV_fence\nGL_MAX_SAMPLES = 8\nGL_MAX_LIGHTS = 8"),
            "@api es3.0\n@limit GL_MAX_SAMPLES 8");
  EXPECT_THAT(Pasted("OpenGL ES 3.0\nGL_NV_fence\nGL_MAX_SAMPLES: 999"),
              AllOf(StartsWith("<stdin>:3:17: warning: "), EndsWith("\n@api es3.0")));
}

TEST(Reports, OfOtherThingsAreRefused) {
  for (const char* version : {"GL_VERSION: 4.6", "OpenGL ES-CM 1.1", "OpenGL ES 4.0"}) {
    EXPECT_THAT(Pasted(std::string(version) + "\nGL_OES_depth24", "es2.0"),
                HasSubstr(":1:1: this version is not"));
  }
  EXPECT_THAT(Pasted("OpenGL ES profile version: OpenGL ES 3.2"), HasSubstr("no list"));
  EXPECT_THAT(Pasted("null", "webgl2"), HasSubstr("holds no profile"));
  EXPECT_EQ(Pasted(" \n// Nothing.\n"), "error: <stdin>: is empty");
  EXPECT_EQ(Pasted(std::string("\x89PNG\0\0", 6)),
            "error: <stdin>: is not a text file: line 1 has a NUL byte");
}

TEST(Lists, ReadTheSameInAnyPunctuation) {
  for (const char* list : {
           "GL_EXT_color_buffer_float GL_NV_fence GL_OES_texture_float_linear ",
           R"(["EXT_color_buffer_float","WEBGL_lose_context","OES_texture_float_linear"])",
           "[\n  \"WEBKIT_EXT_color_buffer_float\",\n  \"OES_texture_float_linear\"\n]",
           "(2) ['EXT_color_buffer_float', 'OES_texture_float_linear']",
           R"("GL_EXT_color_buffer_float\nGL_OES_texture_float_linear")",
           "gl_ext_color_buffer_float;OES_TEXTURE_FLOAT_LINEAR\n# GL_OES_depth24",
           "GL_EXT_color_buf\nfer_float GL_OES_texture_float\n_linear",
       }) {
    EXPECT_EQ(Pasted(list, "es3.1"), Given(kTwoFloats)) << list;
  }
  EXPECT_EQ(Pasted(std::string("GL_OES_depth24") + '\0', "es2.0"), Given("es2.0+OES_depth24"));
  EXPECT_EQ(Pasted("[ ]", "webgl1"), "@api webgl1");
}

TEST(Lists, WithoutAVersionNameTheFlag) {
  EXPECT_EQ(Pasted(R"(["OES_texture_float", "WEBGL_color_buffer_float"])"),
            "error: <stdin>: the version is missing; give it with --api (the extensions fit "
            "webgl1)");
  const std::string browser = Sample("chromium-webgl2.json");
  EXPECT_THAT(Pasted(browser), EndsWith("--api (the extensions fit webgl2)"));
  EXPECT_THAT(Pasted(browser, "webgl2"),
              AllOf(StartsWith("@api webgl2\n"), HasSubstr(" EXT_float_blend")));
  EXPECT_THAT(Pasted("GL_NV_fence"), HasSubstr("--api, as one of es2.0, "));
}

TEST(Lists, NearMissesGetASuggestion) {
  EXPECT_EQ(Pasted("GL_ACME_depth24\n GL_OES_texture_flaot", "es2.0"),
            "<stdin>:2:2: warning: unknown extension 'GL_OES_texture_flaot' is ignored; did you "
            "mean OES_texture_float?\n@api es2.0");
  EXPECT_THAT(Pasted("@api es3.0\n@extensions OES_color_buffer_float"),
              HasSubstr("did you mean EXT_color_buffer_float?"));
  // Real, and a slip away from OES_depth24 and OES_texture_3D.
  EXPECT_THAT(Pasted("GL_OES_depth32 GL_EXT_texture3D", "es2.0"), StartsWith("@api"));
}

TEST(Lists, ThatAreCutShortDoNotPassInSilence) {
  EXPECT_THAT(Pasted("[\"OES_depth24\",\n\"OES_tex", "es2.0"), StartsWith("error: <stdin>:1:1: "));
  EXPECT_THAT(Pasted("Array(30) [ \"OES_depth24\", \u2026 ]", "es2.0"),
              StartsWith("<stdin>:1:28: warning: "));
}

TEST(Files, ReadTheSameHoweverSaved) {
  for (const std::string& text :
       {Sample("es2_info.txt"), std::string("@api es2.0\n@extensions OES_depth24\n")}) {
    const std::string windows = absl::StrReplaceAll(text, {{"\n", "\r\n"}});
    std::string utf16 = "\xFF\xFE";
    for (const char byte : windows) utf16 += {byte, '\0'};
    for (const std::string& saved :
         {windows, utf16, "\uFEFF" + text, absl::StrReplaceAll(text, {{"\n", "\r"}}),
          absl::StrReplaceAll(text, {{" ", "\t"}}), absl::StrReplaceAll(text, {{" ", "\u00A0"}})}) {
      EXPECT_EQ(Pasted(saved), Pasted(text));
    }
  }
}

TEST(Files, HaveASizeLimit) {
  std::string text = "@api es2.0\n//";
  text.resize(kMaxFileBytes, '.');
  EXPECT_EQ(Pasted(text), "@api es2.0");
  EXPECT_EQ(Pasted(text + "."), "error: <stdin>: is larger than a profile's limit of 1 MiB");
  EXPECT_THAT(Given("/dev/zero"), HasSubstr("limit of 1 MiB"));
}

TEST(Files, WarningsAreFew) {
  std::string text;
  for (int i = 0; i < 100; ++i) text += "OES_depht24 ";
  const std::string result = Pasted(text, "es2.0");
  EXPECT_EQ(std::count(result.begin(), result.end(), '\n'), 21);
}

TEST(Files, AnyJumbleGivesAProfileOrAPlacedError) {
  const std::vector<std::string> pieces = {
      "\n", "\n",   " ",   "@api",  "@extensions", "@case",          "es3.0",         "+",
      "[",  "]",    "...", "\xFF",  "OES_depth24", "OpenGL ES 3.0 ", "GL_VERSION: 4", "//",
      ";",  "glX(", ")",   "ANGLE", "OES_depht24", "GL_MAX_SAMPLES", "WebGL 1.0",     "\\n"};
  std::mt19937 random(1);
  for (int round = 0; round < 500; ++round) {
    std::string text;
    for (int i = 0; i < round % 12; ++i) text += pieces[random() % pieces.size()];
    const std::string result = Pasted(text, "es3.0");
    EXPECT_TRUE(result.starts_with("error: <stdin>:") || result.find("@api ") != std::string::npos)
        << text << result;
  }
}

}  // namespace
}  // namespace texgate::profile
