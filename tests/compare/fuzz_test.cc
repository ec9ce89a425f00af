#include <sys/wait.h>

#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include "tests/compare/on_mesa.h"
#include "tools/child/child_driver.h"

namespace texgate::cli {
namespace {

using ::testing::HasSubstr;

class Fuzz : public OnMesa {
 protected:
  // Its name has all that a C string or a comment must escape.
  Fuzz() {
    std::filesystem::copy_file(kFaultyEgl, library_, std::filesystem::copy_options::skip_existing);
  }

  Ending Run(const char* runs) const {
    return Texgate(
        {"fuzz", "--against", library_, "--seed", "1", "--runs", runs, "--out", folder_});
  }

  std::string PathOf(const std::string& file) const { return folder_ + "/" + file; }

  static int Shell(const std::string& command) { return WEXITSTATUS(std::system(command.c_str())); }

 private:
  std::string library_ = ::testing::TempDir() + R"(a "b\n??=%s.so)";
  std::string folder_ =
      ::testing::TempDir() + ::testing::UnitTest::GetInstance()->current_test_info()->name();
};

TEST_F(Fuzz, HandsOverAMissingErrorAsAScriptAndAProgram) {
  Plant("glPixelStorei 501 swallow");
  const Ending ending = Run("20");
  EXPECT_EQ(ending.status, 1);
  EXPECT_THAT(ending.out, HasSubstr("pixel-store-value-invalid\n  glPixelStorei: expected "
                                    "GL_INVALID_VALUE, found GL_NO_ERROR"));
  const std::string stem = PathOf("pixel-store-value-invalid.glPixelStorei");
  EXPECT_THAT(Texgate({"run", "--quiet", stem + ".calls"}).out,
              HasSubstr("2 calls, 1 answer checked, 0 mismatches"));
  EXPECT_EQ(Texgate({"run", "--on", kFaultyEgl, stem + ".calls"}).status, 1);
  ASSERT_EQ(Shell("cc -std=c99 -pedantic -Wall -Werror " + stem + ".c -ldl -o " + stem), 0);
  // A sanitizer's library cannot be loaded into a plain program.
  if (const int faulty = Shell(stem); faulty != 2) {
    EXPECT_EQ(faulty, 1);
  }
  EXPECT_EQ(Shell(stem + " libEGL.so.1"), 0);
}

TEST_F(Fuzz, GoesOnAfterACrash) {
  Plant("glBindTexture 500 crash");
  const Ending ending = Run("10");
  EXPECT_THAT(
      ending.out,
      HasSubstr(
          "glBindTexture: expected GL_INVALID_ENUM, found that the driver crashes (Aborted)"));
  EXPECT_THAT(ending.out, HasSubstr("--runs 10 repeats this"));
  EXPECT_THAT(Texgate({"run", "--quiet", PathOf("crash.glBindTexture.calls")}).out,
              HasSubstr(" 2 calls"));
}

TEST_F(Fuzz, ASeedRepeatsARun) {
  Plant("glTexParameteri 500 502");
  const Ending first = Run("12");
  EXPECT_THAT(first.out,
              HasSubstr("glTexParameteri: expected GL_INVALID_ENUM, found GL_INVALID_OPERATION"));
  EXPECT_EQ(Run("12").out, first.out);
}

TEST_F(Fuzz, AHangIsAnAnswer) {
  Plant("glClear 506 hang");
  child::ChildDriver driver(kFaultyEgl, std::chrono::milliseconds(50));
  ASSERT_EQ(driver.Open({}).index(), 0);
  // With no surface, the default framebuffer is incomplete.
  EXPECT_EQ(driver.Make({"glClear", "", {{.integer = 0}}}).fate, child::GlReply::Fate::kHung);
  EXPECT_THAT(driver.death(), HasSubstr("hangs"));
  EXPECT_EQ(driver.Open({}).index(), 0);
}

TEST_F(Fuzz, RefusesBadUsageAndWritesNothing) {
  const std::string out = PathOf("none");
  const auto expect = [&](std::vector<std::string> arguments, const char* message) {
    arguments.insert(arguments.begin(), {"fuzz", "--out", out});
    const Ending ending = Texgate(arguments);
    EXPECT_EQ(ending.status, 2);
    EXPECT_THAT(ending.errors, HasSubstr(message));
    EXPECT_FALSE(std::filesystem::exists(out));
  };
  expect({}, "needs --against");
  expect({"--against", "./none.so"}, "cannot load the EGL library");
  expect({"--against", "libm.so.6"}, "is not an EGL library");
  expect({"--against", "mesa", "--seed", "x"}, "--seed: 'x'");
  expect({"--against", "mesa", "--seconds", "nan"}, "--seconds: 'nan'");
  expect({"--against", "mesa", "--runs", "0"}, "--runs: '0'");
  expect({"--against", "mesa", "--runs", "1", "--seconds", "1"}, "do not go together");
  EXPECT_THAT(Texgate({"fuzz", "--against", "mesa", "--out", "/dev/null/x"}).errors,
              HasSubstr("cannot make the folder"));
  EXPECT_THAT(Texgate({"fuzz", "--against", "mesa", "--out", "/proc"}).errors,
              HasSubstr("cannot write in the folder '/proc'"));
}

}  // namespace
}  // namespace texgate::cli
