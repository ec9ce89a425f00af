// The commands that open a Vulkan device, on lavapipe.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>
#include <string>

#include "tests/cli/texgate_command.h"

namespace texgate::cli {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr const char* kDeviceVariable = "TEXGATE_VULKAN_DEVICE";

class VulkanCommandTest : public ::testing::Test {
 protected:
  VulkanCommandTest() { setenv(kDeviceVariable, "llvmpipe", /*replace=*/1); }
};

TEST_F(VulkanCommandTest, GivesTheReferencesAnswersToAScript) {
  const std::string script = "tests/cases/specified/OES_texture_float_linear.calls";
  const Ending ending = Texgate({"run", "--quiet", "--backend", "vulkan", script});
  EXPECT_EQ(ending.status, 0) << ending.errors;
  EXPECT_EQ(ending.out, Texgate({"run", "--quiet", script}).out);
}

TEST_F(VulkanCommandTest, ASkippedCaseIsNoPassAndAMismatchOutranksIt) {
  const std::string skipped = "@api es3.0\n@limit GL_MAX_SAMPLES 64\nglGetError()\n";
  const Ending ending = Texgate({"run", "--backend", "vulkan", "-"}, skipped);
  EXPECT_EQ(ending.status, 3);
  EXPECT_THAT(ending.out, AllOf(HasSubstr("GL_MAX_SAMPLES of 64"), EndsWith("1 case skipped\n")));
  const std::string mismatch = "@api es2.0\nglGetError() = GL_INVALID_ENUM\n";
  EXPECT_EQ(Texgate({"run", "--backend", "vulkan", "-"}, skipped + mismatch).status, 1);
}

TEST_F(VulkanCommandTest, HonoursTheProfileThatItPrints) {
  const Ending probed = Texgate({"probe", "--vulkan"});
  ASSERT_EQ(probed.status, 0) << probed.errors;
  EXPECT_THAT(probed.out, AllOf(StartsWith("// Device: llvmpipe"), ContainsRegex("\n@api es3")));
  const std::string path = ::testing::TempDir() + "lavapipe.profile";
  std::ofstream(path) << probed.out;
  const Ending played = Texgate({"run", "--quiet", "--backend", "vulkan", "--profile", path, "-"},
                                "glGetError() = GL_NO_ERROR\n");
  EXPECT_EQ(played.out, "// 1 call, 1 answer checked, 0 mismatches\n");
  EXPECT_EQ(played.errors, "");
  EXPECT_THAT(Texgate({"probe", "--vulkan", "--api", "webgl1"}).out, HasSubstr("\n@api webgl1\n"));
}

TEST_F(VulkanCommandTest, SaysThatThereIsNoSuchDevice) {
  setenv(kDeviceVariable, "no-such-device", /*replace=*/1);
  for (const Ending& ending :
       {Texgate({"probe", "--vulkan"}), Texgate({"run", "--backend", "vulkan", "-"})}) {
    EXPECT_EQ(ending.status, 2);
    EXPECT_EQ(ending.out, "");
    EXPECT_THAT(ending.errors, HasSubstr("no-such-device"));
  }
}

}  // namespace
}  // namespace texgate::cli
