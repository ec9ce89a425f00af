#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <sstream>

#include "fuzz/support/to_script.h"

namespace texgate::fuzz {
namespace {

TEST(ProfileScriptTest, QuotesTheInputAndDescribesItsDevice) {
  std::ostringstream script;
  ToScript("GL_EXT_float_blend\rglFlush()\n\xFF", script);
  EXPECT_EQ(script.str(), R"(// A profile, whose text is:
//   GL_EXT_float_blend\x0DglFlush()
//   \xFF
@api es3.0
@extensions EXT_float_blend
glGetError() = GL_NO_ERROR
)");
}

TEST(ProfileScriptTest, EndsInTheErrorOfAnInputThatIsRefused) {
  std::ostringstream script;
  ToScript("", script);
  EXPECT_THAT(script.str(), testing::EndsWith("\n// <stdin>: is empty\n"));
}

}  // namespace
}  // namespace texgate::fuzz
