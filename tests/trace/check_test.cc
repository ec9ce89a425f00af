#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "tests/cli/texgate_command.h"
#include "tests/trace/dumps.h"
#include "tools/script/directives.h"
#include "tools/trace/dump_reader.h"

namespace texgate::trace {
namespace {

using cli::Ending;
using cli::Texgate;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Ending Check(const std::string& calls) { return Texgate({"check", "-"}, Numbered(calls)); }

// "rule@call" for each finding.
std::vector<std::string> Findings(const std::string& calls, const std::string& profile = "") {
  std::vector<std::string> words = {"check", "--json", "-"};
  if (!profile.empty()) words.insert(words.end(), {"--profile", profile});
  const Ending ending = Texgate(words, Numbered(calls));
  std::istringstream lines(ending.out);
  std::vector<std::string> found;
  for (std::string line; std::getline(lines, line);) {
    const auto record = nlohmann::json::parse(line);
    if (record["type"] == "finding")
      found.push_back(record["rule"].get<std::string>() + "@" + record["number"].dump());
  }
  EXPECT_EQ(ending.status, found.empty() ? 0 : 1) << ending.errors;
  return found;
}

const std::string kBlack = kContext + Program() + Image();  // Calls 0 to 10.

TEST(Check, PrintsAFindingOnceWithItsCountAndOrigin) {
  const Ending ending = Check(kBlack + kDraw + kDraw + kDraw);
  EXPECT_EQ(ending.status, 1);
  EXPECT_THAT(ending.out, testing::StartsWith(
                              "<stdin>:14: call 11: warning: texture 7 on unit 0 is incomplete"));
  EXPECT_THAT(ending.out, HasSubstr("from: call 10, where glTexImage2D defined"));
  EXPECT_THAT(ending.out, HasSubstr("seen: 3 times"));
  EXPECT_THAT(ending.out, testing::EndsWith("<stdin>: 14 calls, 1 finding\n"));
  EXPECT_THAT(ending.errors, HasSubstr("es3.2+all is assumed"));
}

TEST(Check, FindsNothingInACleanRecording) {
  EXPECT_THAT(Findings(kBlack + kLinear + kDraw), IsEmpty());
}

TEST(Check, AsksAboutAnotherDevice) {
  const std::string calls = kContext + Program() + Image("GL_HALF_FLOAT_OES") + kLinear + kDraw;
  EXPECT_THAT(Findings(calls), IsEmpty());
  EXPECT_THAT(Findings(calls, "es2.0+OES_texture_half_float"),
              ElementsAre("texture-not-filterable@12"));
}

TEST(Check, TakesTheDeviceFromTheRecording) {
  const std::string told = kContext + R"(glGetString(name = GL_VERSION) = "OpenGL ES 2.0 Phone"
glGetString(name = GL_EXTENSIONS) = "GL_OES_texture_float GL_X_y"
glGetIntegerv(pname = GL_MAX_TEXTURE_SIZE, params = &2)
)";
  EXPECT_THAT(Check(told + Image("GL_HALF_FLOAT_OES")).out, HasSubstr("OES_texture_half_float"));
  const Ending ending = Check(told + Image("GL_FLOAT"));
  EXPECT_THAT(ending.out, HasSubstr("GL_INVALID_VALUE"));
  EXPECT_THAT(ending.errors, HasSubstr("tells es2.0 and its extensions, and 1 limit"));
}

TEST(Check, DoesNotTakeAPartOfTheExtensionsForAll) {
  const std::string first = kContext + R"(glGetIntegerv(pname = GL_NUM_EXTENSIONS, params = &2)
glGetStringi(name = GL_EXTENSIONS, index = 0) = "GL_X_a"
)";
  const std::string second = "glGetStringi(name = GL_EXTENSIONS, index = 1) = \"GL_X_b\"\n";
  EXPECT_THAT(Findings(first + Image("GL_HALF_FLOAT_OES")), IsEmpty());
  EXPECT_EQ(Findings(first + second + Image("GL_HALF_FLOAT_OES")).size(), 1);
}

TEST(Check, ReportsAContextThatTheDeviceLacks) {
  std::string calls = kContext + kDraw;
  calls.replace(calls.find("VERSION, 2"), 10, "VERSION, 3");
  EXPECT_THAT(Findings(calls, "es2.0"), ElementsAre("context-version@0"));
  EXPECT_THAT(Findings(calls, "es3.0"), IsEmpty());
}

TEST(Check, FollowsSamplerUniforms) {
  const std::string asked = "glGetUniformLocation(program = 2, name = \"tex\") = 5\n";
  const std::string set = "glUniform1i(location = 5, v0 = 1)\n";
  EXPECT_THAT(Check(kBlack + asked + set + kDraw).out, HasSubstr("on unit 1"));
  EXPECT_THAT(Check(kBlack + asked + set + "glLinkProgram(program = 2)\n" + kDraw).out,
              HasSubstr("texture 7 on unit 0"));
}

TEST(Check, WarnsOnlyWhenSure) {
  for (const char* doubt :
       {"glUniform1i(location = 5, v0 = 1)\n",
        "glGetUniformLocation(program = 2, name = \"tex\") = -1\n",
        "glGetProgramiv(program = 2, pname = GL_LINK_STATUS, params = &0)\n",
        "glUseProgram(program = 0)\n",
        "glEGLImageTargetTexture2DOES(target = GL_TEXTURE_2D, image = 0x9)\n",
        "eglBindTexImage(dpy = 0x1, surface = 0x4, buffer = EGL_BACK_BUFFER) = EGL_TRUE\n",
        "glTexParameteri(target = GL_TEXTURE_2D, pname = GL_NEWER_THAN_US, param = 1)\n",
        "glTexStorageMem2DEXT(target = GL_TEXTURE_2D, levels = 1)\n"}) {
    EXPECT_THAT(Findings(std::string(kBlack).append(doubt).append(kDraw)), IsEmpty()) << doubt;
  }
  EXPECT_THAT(Findings(kContext + Program("") + Image() + kDraw), IsEmpty());
  EXPECT_THAT(Findings(kContext + Program("if (x) c = texture2D(tex, p);") + kDraw), IsEmpty());
  EXPECT_EQ(Findings(kContext + Program() + kDraw).size(), 1);
}

TEST(Check, AppliesTheTracersCallsWithoutJudgingThem) {
  const std::string linear = kLinear.substr(0, kLinear.size() - 1) + " // fake\n";
  EXPECT_THAT(Findings(kBlack + linear +
                       "glScissor(x = 0, y = 0, width = -1, height = 1) // fake\n" + kDraw),
              IsEmpty());
}

TEST(Check, KeepsThreadsApartAndSharesObjects) {
  const auto second_thread = [](const std::string& shared) {
    return "@1 eglCreateContext(dpy = 0x1, config = 0x2, share_context = " + shared +
           ", attrib_list = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE}) = 0xb\n"
           "@1 eglMakeCurrent(dpy = 0x1, draw = NULL, read = NULL, ctx = 0xb) = EGL_TRUE\n"
           "@1 glBindTexture(target = GL_TEXTURE_2D, texture = 7)\n@1 " +
           kLinear;
  };
  EXPECT_THAT(Findings(kBlack + second_thread("0xa") + kDraw), IsEmpty());
  EXPECT_EQ(Findings(kBlack + second_thread("NULL") + kDraw).size(), 1);
}

TEST(Check, GoesUpToACutAtAnyByte) {
  const std::string start = Numbered(kBlack + kDraw);
  const std::string last =
      "12 glShaderSource(shader = 1, count = 1, string = &\"a\nb\", length = NULL)";
  for (size_t size = 1; size < last.size(); ++size) {
    const Ending ending = Texgate({"check", "-"}, start + last.substr(0, size));
    EXPECT_EQ(ending.status, 1) << size;
    EXPECT_THAT(ending.errors, HasSubstr("<stdin>:15: warning: the recording is cut off")) << size;
  }
  EXPECT_THAT(Check(kContext + "glFinish() // incomplete\n").errors,
              HasSubstr("call 2, which never returned"));
}

TEST(Check, NamesTheLineOfAMistake) {
  for (const char* bad :
       {"glClear(mask = 0\n", "glClear(mask = 0, more = 1)\n", "what is this\n"}) {
    const Ending ending = Check(std::string(kContext).append(bad).append(kDraw));
    EXPECT_EQ(ending.status, 2);
    EXPECT_THAT(ending.errors, HasSubstr("<stdin>:3: error: ")) << bad;
  }
  EXPECT_EQ(Texgate({"check", "-"}, "").status, 2);
  EXPECT_THAT(Texgate({"check", "missing.trace"}).errors,
              HasSubstr("missing.trace: error: it cannot be read"));
  EXPECT_THAT(Check(kContext + "glFoo(s = \"" + std::string(kMaxRecordBytes, 'x')).errors,
              HasSubstr("limit of 16 MiB"));
}

TEST(Check, PassesOverColoursAndApitracesOwnWords) {
  const Ending ending = Texgate({"check", "-"},
                                "// process.name = \"a\"\r\nwarning: x\r\n"
                                "1 \x1b[1mglActiveTexture\x1b[0m(texture = \x1b[34m0x1\x1b[0m)\r\n"
                                "Backtrace:\r\n./a: main+0x1\r\n2 glFlush()\r\n");
  EXPECT_THAT(ending.out, HasSubstr("2 calls, 1 finding"));
}

TEST(Check, SaysThatARecordingIsOfDesktopGl) {
  for (const std::string& start :
       {"eglBindAPI(api = EGL_OPENGL_API) = EGL_TRUE\n" + kContext,
        std::string(
            "glXCreateContext(dpy = 0x1, vis = &{}, shareList = NULL, direct = True) = 0xa\n"
            "glXMakeCurrent(dpy = 0x1, drawable = 5, ctx = 0xa) = True\n"),
        std::string("glGetString(name = GL_VERSION) = \"4.5 Mesa\"\n"),
        std::string("glActiveTexture(texture = 1)\nglBegin(mode = GL_QUADS)\n")}) {
    const Ending ending = Check(start + kDraw);
    EXPECT_EQ(ending.status, 2);
    EXPECT_EQ(ending.out, "");
    EXPECT_THAT(ending.errors, HasSubstr("a recording of desktop OpenGL")) << start;
  }
}

TEST(Check, AllowsTheTokensOfAProfilesOtherExtensionsAndStillJudgesTheDraw) {
  const std::string draw =
      "glDrawElements(mode = GL_TRIANGLES, count = 3, type = GL_UNSIGNED_INT, indices = "
      "blob(12))\n";
  EXPECT_THAT(Findings(kBlack + draw, "es2.0"), ElementsAre("index-type-invalid@11"));
  EXPECT_THAT(Findings(kBlack + draw, "es2.0+OES_element_index_uint"),
              ElementsAre("mipmap-level-missing@11"));
  const std::string probed = testing::TempDir() + "probed";
  std::ofstream(probed) << "@api es2.0\n\n"
                        << script::kOtherExtensionsComment
                        << "\n//   X_y\n//   OES_element_index_uint";
  EXPECT_THAT(Findings(kBlack + kLinear + draw, probed), IsEmpty());
}

TEST(Check, FindsHabitsOfDesktopGl) {
  EXPECT_THAT(
      Findings(kContext + "glEnable(cap = GL_TEXTURE_2D)\nglEnable(cap = GL_CLIP_DISTANCE0)\n"),
      ElementsAre("capability-invalid@2"));
  std::string image = Image();
  image.replace(image.find("GL_RGBA"), 7, "4");
  EXPECT_EQ(Findings(kContext + image).size(), 1);
}

TEST(Check, FindsAConflictOfSamplersOnlyIfBothAreActive) {
  std::string calls =
      kContext + Program("texture2D(tex, p); if (x) textureCube(sky, p);") + Image() + kLinear;
  calls.insert(calls.find("uniform"), "uniform samplerCube sky; ");
  EXPECT_THAT(Findings(calls + kDraw), IsEmpty());
  calls +=
      "glGetUniformLocation(program = 2, name = \"tex\") = 1\nglGetUniformLocation(program = 2, "
      "name = \"sky\") = 2\n";
  EXPECT_THAT(Findings(calls + kDraw), ElementsAre("sampler-types-conflict@14"));
}

TEST(Check, FollowsAProgramThatIsDeletedWhileInUse) {
  const std::string deleted = kBlack + "glDeleteProgram(program = 2)\n";
  EXPECT_EQ(Findings(deleted + "glUseProgram(program = 2)\n" + kDraw).size(), 1);
  EXPECT_THAT(Findings(deleted + "glUseProgram(program = 0)\nglUseProgram(program = 2)\n" + kDraw),
              IsEmpty());
}

TEST(Check, KnowsNothingOfObjectsFromBeforeARecordingBegins) {
  const auto calls = [](const std::string& first) {
    return first +
           " glBindFramebuffer(target = GL_FRAMEBUFFER, framebuffer = 1)\n99 glClear(mask = "
           "GL_COLOR_BUFFER_BIT)\n";
  };
  EXPECT_EQ(Texgate({"check", "-"}, calls("1")).status, 1);
  EXPECT_EQ(Texgate({"check", "-"}, calls("98")).status, 0);
}

TEST(Check, NamesTheBindingOfASamplerOrPixelBuffer) {
  EXPECT_THAT(
      Check(kBlack + kLinear +
            "glGenSamplers(count = 1, samplers = &1)\nglBindSampler(unit = 0, sampler = 1)\n" +
            kDraw)
          .out,
      HasSubstr("from: call 13, where glBindSampler"));
  EXPECT_THAT(
      Check(kContext + "glBindBuffer(target = GL_PIXEL_UNPACK_BUFFER, buffer = 1)\n" + Image()).out,
      HasSubstr("from: call 2, where glBindBuffer"));
}

TEST(Check, WarnsOfAnUnknownToken) {
  EXPECT_THAT(Check(kContext + Image("GL_UNSIGNED_BYTES")).errors,
              HasSubstr("GL_UNSIGNED_BYTES is not a known token"));
  EXPECT_EQ(Check(kContext + "glFlush();\n").status, 2);
}

TEST(Check, KeepsAtMostAHundredFindingsOfARule) {
  std::string calls = kContext + Program();
  for (int name = 1; name <= 103; ++name)
    calls +=
        "glBindTexture(target = GL_TEXTURE_2D, texture = " + std::to_string(name) + ")\n" + kDraw;
  EXPECT_THAT(Check(calls).out, HasSubstr("100 findings; 3 more faults left out"));
}

TEST(Check, ReadsCallScripts) {
  const std::string script =
      "@api es3.0\nglBindTexture(GL_TEXTURE_2D, 1)\nglTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, "
      "4)\n"
      "glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4)\n";
  const Ending ending = Texgate({"check", "-"}, script);
  EXPECT_EQ(ending.status, 1);
  EXPECT_THAT(ending.out, testing::StartsWith("<stdin>:4: error: "));
  EXPECT_THAT(ending.out, HasSubstr("from: line 3"));
  EXPECT_THAT(Texgate({"check", "--profile", "es2.0", "-"}, script).out,
              testing::StartsWith("<stdin>:3: error: "));
}

}  // namespace
}  // namespace texgate::trace
