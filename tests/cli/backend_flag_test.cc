// `run --backend` and `probe --vulkan`, as far as they need no device.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "tests/cli/texgate_command.h"

namespace texgate::cli {
namespace {

using ::testing::AllOf;
using ::testing::EndsWith;
using ::testing::HasSubstr;

constexpr const char* kRed = R"(@api webgl2
glClearColor(1, 0, 0, 1)
glClear(GL_COLOR_BUFFER_BIT)
glGenBuffers(1, &1)
glBindBuffer(GL_COPY_READ_BUFFER, 1)
glBufferData(GL_COPY_READ_BUFFER, 4, {1, 2, 3, 4}, GL_STREAM_READ)
glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, blob(4)) = {255, 0, 0, 255}
glGetBufferSubData(GL_COPY_READ_BUFFER, 0, 4, blob(4)) = {1, 2, 3, 4}
glBindBuffer(GL_PIXEL_PACK_BUFFER, 1)
glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 0)
glGetBufferSubData(GL_COPY_READ_BUFFER, 0, 4, blob(4)) = {255, 0, 0, 255}
glGenTextures(1, &1)
glBindTexture(GL_TEXTURE_2D, 1)
glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0)
tgSample(GL_TEXTURE_2D, 0.5, 0.5, 0, 0) = {1, 0, 0, 1}
glGetError() = GL_NO_ERROR
)";

TEST(BackendFlag, NullLeavesOutTheAnswersThatNeedTexels) {
  EXPECT_EQ(Texgate({"run", "--quiet", "--backend", "cpu", "-"}, kRed).out,
            "// 15 calls, 5 answers checked, 0 mismatches\n");
  const Ending ending = Texgate({"run", "--backend", "null", "-"}, kRed);
  EXPECT_EQ(ending.status, 0);
  EXPECT_THAT(ending.out,
              AllOf(HasSubstr("0.5, 0.5, 0, 0)\n"),
                    EndsWith("// 15 calls, 2 answers checked, 0 mismatches, 3 answers not checked "
                             "for lack of texels\n")));
  EXPECT_THAT(Texgate({"run", "--json", "--backend", "null", "-"}, kRed).out,
              AllOf(HasSubstr(R"("answer":null,"expected":"{1, 0, 0, 1}","matched":null)"),
                    HasSubstr(R"("unchecked":3)")));
}

TEST(BackendFlag, NullStillChecksErrors) {
  const std::string script = "@api es2.0\nglEnable(0)\nglGetError() = GL_NO_ERROR\n";
  EXPECT_EQ(Texgate({"run", "--backend", "null", "-"}, script).status, 1);
}

TEST(BackendFlag, BadUsageSaysWhatIsWrong) {
  const auto complaint = [](const std::vector<std::string>& arguments) {
    const Ending ending = Texgate(arguments, kRed);
    EXPECT_EQ(ending.status, 2);
    EXPECT_EQ(ending.out, "");
    return ending.errors;
  };
  EXPECT_THAT(complaint({"run", "--backend", "vulcan", "-"}), HasSubstr("did you mean vulkan?"));
  for (const char* backend : {"null", "vulkan"}) {
    EXPECT_THAT(complaint({"run", "--backend", backend, "--memory-budget", "1M", "-"}),
                HasSubstr("--memory-budget is for the cpu backend"));
  }
  EXPECT_THAT(complaint({"probe", "--vulkan", "--verify"}), HasSubstr("--verify is for"));
  EXPECT_THAT(complaint({"probe", "--vulkan", "--egl", "x"}), HasSubstr("--egl is for"));
  EXPECT_THAT(complaint({"probe", "--api", "es3.0"}), HasSubstr("only with --vulkan"));
  EXPECT_THAT(complaint({"probe", "--vulkan", "--api", "es4"}), HasSubstr("'es4'"));
}

}  // namespace
}  // namespace texgate::cli
