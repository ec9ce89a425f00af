// Reading a driver's profile, from the engine with strings and limits of the test's choosing.
#include "tools/driver/driver_profile.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <sstream>
#include <string>

#include "tests/driver/engine.h"
#include "tools/script/directives.h"

namespace texgate::driver {
namespace {

using ::testing::AllOf;
using ::testing::AnyOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;

struct Pretence {
  const char* version = "OpenGL ES 3.0";
  const char* extensions = "";
  const char* renderer = "R";
  std::string lacks = {};
  std::map<GLenum, GLint> integers = {};
};

// GL's functions have no room for a closure.
const Pretence* current_pretence = nullptr;

const GLubyte* GetString(GLenum name) {
  const char* text = nullptr;
  if (name == GL_VERSION) text = current_pretence->version;
  if (name == GL_EXTENSIONS) text = current_pretence->extensions;
  if (name == GL_RENDERER) text = current_pretence->renderer;
  return reinterpret_cast<const GLubyte*>(text);
}

void GetInteger(GLenum pname, GLint* value) {
  reinterpret_cast<PFNGLGETINTEGERVPROC>(FindEngineFunction("glGetIntegerv"))(pname, value);
  if (current_pretence->integers.contains(pname)) *value = current_pretence->integers.at(pname);
}

std::variant<DriverProfile, Failure> Read(const Pretence& pretence,
                                          const Profile& real = Profile(Api::kEs32)) {
  const Engine engine(real);
  current_pretence = &pretence;
  const auto lookup = [&](const char* name) -> void* {
    const std::string_view wanted = name;
    if (wanted == pretence.lacks) return nullptr;
    if (wanted == "glGetString") return reinterpret_cast<void*>(GetString);
    return wanted == "glGetIntegerv" ? reinterpret_cast<void*>(GetInteger)
                                     : FindEngineFunction(name);
  };
  auto result = ReadDriverProfile(lookup, true);
  current_pretence = nullptr;
  return result;
}

TEST(DriverProfile, IsTheProfileThatTheDriverWasMadeOf) {
  Profile real = ProfileOf("es3.0+EXT_color_buffer_float");
  ASSERT_FALSE(real.SetLimit(GL_MAX_TEXTURE_SIZE, 2048));
  ASSERT_FALSE(real.SetLimit(GL_MAX_SAMPLES, 8));
  ASSERT_FALSE(real.LimitSamples(GL_RGBA16F, 4));
  ASSERT_FALSE(real.LimitSamples(GL_RGBA32F, 0));
  ASSERT_FALSE(real.SetSurface({.color = {5, 6, 5, 0}, .depth = 16}));
  const auto driver = std::get<DriverProfile>(
      Read({.extensions = "GL_ZZZ_none  GL_EXT_color_buffer_float GL_AAA_none "}, real));
  EXPECT_EQ(script::DirectivesFor(driver.profile), script::DirectivesFor(real));
  EXPECT_THAT(driver.other_extensions, ElementsAre("AAA_none", "ZZZ_none"));
  EXPECT_THAT(driver.notes, IsEmpty());
}

TEST(DriverProfile, TakesTheVersionFromItsString) {
  for (const auto& [version, api] : {std::pair("OpenGL ES 2.0 Mesa 22.3", Api::kEs20),
                                     {"OpenGL ES 3.0.0 (ANGLE 2.1)", Api::kEs30},
                                     {"OpenGL ES 3.1", Api::kEs31},
                                     {"OpenGL ES 3.2 v1.r26p0", Api::kEs32},
                                     {"OpenGL ES 4.0", Api::kEs32}}) {
    EXPECT_EQ(std::get<DriverProfile>(Read({version})).profile.api(), api) << version;
  }
  for (const char* version : std::initializer_list<const char*>{
           "OpenGL ES-CM 1.1", "OpenGL ES 1.1", "4.5 (Core Profile)", "OpenGL ES 3", nullptr}) {
    EXPECT_THAT(std::get<Failure>(Read({version})).message,
                HasSubstr("not OpenGL ES 2.0 or later"));
  }
}

TEST(DriverProfile, NamesAFunctionThatTheVersionShouldHave) {
  for (const std::string name : {"glGetString", "glTexImage2D", "glBlitFramebuffer"})
    EXPECT_EQ(std::get<Failure>(Read({.lacks = name})).message, "the driver has no " + name);
  EXPECT_TRUE(std::holds_alternative<DriverProfile>(
      Read({.version = "OpenGL ES 2.0", .lacks = "glBlitFramebuffer"})));
}

TEST(DriverProfile, SaysWhereALimitIsBeyondTexgate) {
  const auto driver = std::get<DriverProfile>(Read({.integers = {{GL_MAX_TEXTURE_SIZE, 1 << 20}}}));
  EXPECT_THAT(ProfileFile(driver), AllOf(HasSubstr("\n@limit GL_MAX_TEXTURE_SIZE 65536\n"),
                                         HasSubstr("\n// GL_MAX_TEXTURE_SIZE is 1048576")));
}

TEST(DriverProfile, SaysWhereTheDriverRefusesAQuery) {
  EXPECT_THAT(ProfileFile(std::get<DriverProfile>(Read({"OpenGL ES 3.1"}, Profile(Api::kEs30)))),
              HasSubstr("\n// The driver does not tell GL_MAX_INTEGER_SAMPLES"));
}

TEST(ProfileFile, KeepsTheDriversTextInComments) {
  std::istringstream file(ProfileFile(std::get<DriverProfile>(
      Read({"OpenGL ES 3.0\n@api es2.0", "GL_A\x1B[1m\n@api", "two\r@api webgl1\nlines"}))));
  for (std::string line; std::getline(file, line);) {
    EXPECT_THAT(line, AnyOf("", "@api es3.0", StartsWith("//")));
    EXPECT_EQ(line.find_first_of("\r\x1B"), std::string::npos);
  }
}

}  // namespace
}  // namespace texgate::driver
