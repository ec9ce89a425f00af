// The loader, the trials and the command on Mesa's software drivers.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "api/query/device.h"
#include "tests/driver/engine.h"
#include "tools/driver/driver_profile.h"
#include "tools/driver/shader_drawing.h"
#include "tools/process/spawn.h"

namespace texgate::driver {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using Strings = std::vector<std::string>;

constexpr const char* kVendorVariable = "__EGL_VENDOR_LIBRARY_FILENAMES";

// Whatever graphics hardware the machine has, and with nothing written outside the test.
std::map<std::string, std::string> MesaEnvironment() {
  return {{kVendorVariable, "/usr/share/glvnd/egl_vendor.d/50_mesa.json"},
          {"LIBGL_ALWAYS_SOFTWARE", "1"},
          {"GALLIUM_DRIVER", "llvmpipe"},
          {"MESA_SHADER_CACHE_DISABLE", "true"}};
}

struct Ending {
  int status;
  std::string out;
  std::string errors;
};

std::string Contents(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

// In a process of its own, since EGL reads its environment once.
Ending Texgate(Strings arguments, std::map<std::string, std::string> environment = {}) {
  arguments.insert(arguments.begin(), "tools/cli/texgate");
  environment.merge(MesaEnvironment());
  const std::string out = ::testing::TempDir() + "out";
  const std::string errors = ::testing::TempDir() + "errors";
  const int status = process::Wait(process::Spawn(
      {.words = arguments, .variables = environment, .output_file = out, .errors_file = errors}));
  return {status, Contents(out), Contents(errors)};
}

std::string Save(const std::string& name, const std::string& contents) {
  std::string path = ::testing::TempDir() + name;
  std::ofstream(path) << contents;
  return path;
}

void ExpectTrouble(const Ending& ending, const std::string& message) {
  EXPECT_EQ(ending.status, 2);
  EXPECT_THAT(ending.out, IsEmpty());
  EXPECT_THAT(ending.errors, AllOf(HasSubstr("texgate: error: "), HasSubstr(message)));
}

TEST(Probe, PrintsAProfileThatMatrixReads) {
  const Ending probe = Texgate({"probe"});
  ASSERT_EQ(probe.status, 0) << probe.errors;
  EXPECT_THAT(probe.out, AllOf(HasSubstr("// Display: surfaceless\n// Renderer: llvmpipe"),
                               ContainsRegex("\n@api es3.2\n@extensions [^\n]*EXT_float_blend")));
  const Ending matrix = Texgate({"matrix", "--profile", Save("p", probe.out), "--only", "R32F"});
  EXPECT_EQ(matrix.status, 0);
  EXPECT_THAT(matrix.errors, IsEmpty());
  EXPECT_THAT(matrix.out, ContainsRegex("R32F( +yes){6}"));
}

TEST(Probe, OpensTheHighestVersionThereIs) {
  for (const std::string version : {"2.0", "3.0", "3.1"}) {
    EXPECT_THAT(Texgate({"probe"}, {{"MESA_GLES_VERSION_OVERRIDE", version}}).out,
                HasSubstr("\n@api es" + version));
  }
}

// softpipe has llvmpipe's validation, and does not spend twenty seconds compiling shaders.
TEST(Probe, VerifyListsWhereMesaDeparts) {
  const Ending ending =
      Texgate({"probe", "--verify"}, {{"GALLIUM_DRIVER", "softpipe"}, {"DRAW_USE_LLVM", "0"}});
  EXPECT_EQ(ending.status, 1) << ending.errors;
  EXPECT_THAT(ending.out,
              AllOf(HasSubstr("filter: it samples as a complete texture [depth-not-filterable]"),
                    Not(HasSubstr("even with GL_NEAREST")), ContainsRegex("[0-9]{5} agree\n")));
}

TEST(Probe, SaysWhenThereIsNoDriver) {
  const Ending ending = Texgate({"probe"}, {{kVendorVariable, ::testing::TempDir() + "absent"}});
  ExpectTrouble(ending, "'libEGL.so.1' finds no OpenGL ES driver");
  EXPECT_THAT(ending.errors, HasSubstr("libegl-mesa0"));
}

TEST(Probe, SaysWhatIsWrongWithALibrary) {
  ExpectTrouble(Texgate({"probe", "--egl", "./no\nsuch.so"}),
                "cannot load the EGL library './no\\x0Asuch.so'");
  ExpectTrouble(Texgate({"probe", "--egl", Save("text.so", "text")}),
                "cannot load the EGL library");
  ExpectTrouble(Texgate({"probe", "--verify", "--egl", "libm.so.6"}),
                "'libm.so.6' is not an EGL library: it has no eglGetProcAddress");
  ExpectTrouble(Texgate({"probe", "--egl", ""}), "is empty");
  ExpectTrouble(Texgate({"probe", "libEGL.so.1"}), "a library goes after --egl");
}

TEST(Program, IsNotLinkedAgainstEgl) {
  EXPECT_THAT(Texgate({}, {{"LD_TRACE_LOADED_OBJECTS", "1"}}).out,
              AllOf(HasSubstr("libc.so"), Not(HasSubstr("GL"))));
}

TEST(Trials, TellYesFromNoOnLlvmpipe) {
  for (const auto& [name, value] : MesaEnvironment()) setenv(name.c_str(), value.c_str(), 1);
  const auto opened = EglContext::Open(kSystemEgl);
  const EglContext& context = *std::get<0>(opened);
  ASSERT_TRUE(context.has_surface());
  const Profile profile = std::get<0>(ReadDriverProfile(context.lookup(), true)).profile;
  GlFunctions gl(context.lookup());
  gl.AddFunctionsOf(profile);
  const auto drawing = MakeShaderDrawing(gl, profile.api());
  Trials trials(gl, *std::get<0>(drawing));

  std::map<std::string, bool> answers = {
      {"filter GL_RGBA16F", true},
      {"filter GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2", true},
      {"filter GL_R8I", false},
      {"filter GL_R8UI", false},
      {"blend GL_RGBA32F", true},
      {"blend GL_R8UI", false},
      {"blend the window", true},
      {"render GL_DEPTH24_STENCIL8", true},
      {"render GL_RGB32F", false},
      {"samples GL_RGBA8", true},
      {"read GL_RGBA8 GL_RGBA/GL_FLOAT", false},
      {"copy GL_RGBA8 GL_RGB8", true},
      {"blit (linear) GL_RGBA8 GL_R16F", true},
      {"blit (linear) GL_R8I GL_R8I", false},
      {"blit (resolve) GL_RGBA8 GL_RGBA8", true},
      {"blit (resolve) GL_RGBA8 GL_R8", false}};
  for (const Cell& cell : AllCells(query::DeviceFor(profile), true)) {
    const auto answer = answers.extract(Label(cell));
    if (answer.empty()) continue;
    const Outcome found = trials.Try(cell);
    EXPECT_EQ(found.yes, answer.mapped()) << answer.key();
    EXPECT_THAT(found.call, Not(HasSubstr("even with"))) << answer.key();
  }
  EXPECT_THAT(answers, IsEmpty());
}

}  // namespace
}  // namespace texgate::driver
