#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <sstream>
#include <string>

#include "fuzz/codec/image.h"
#include "fuzz/support/to_script.h"
#include "tools/script/player.h"

namespace texgate::fuzz {
namespace {

using ::testing::HasSubstr;

std::string ScriptOf(std::string_view input) {
  std::ostringstream script;
  ToScript(input, script);
  return script.str();
}

TEST(CodecScriptTest, EveryKindOfInputBecomesValidCalls) {
  const std::vector<std::string> lines = AllFirstLines();
  ASSERT_FALSE(lines.empty());
  for (const std::string& line : lines) {
    const std::string input = line + std::string(20, '\xFF') + "some more bytes";
    ASSERT_TRUE(ParseImage(input)) << line;
    script::Observer silent;
    EXPECT_TRUE(script::PlayText(ScriptOf(input) + "glGetError() = GL_NO_ERROR", silent).passed())
        << line;
  }
}

TEST(CodecScriptTest, SpellsPixelsAsElementsOfTheirType) {
  EXPECT_THAT(ScriptOf("GL_RGB565 GL_RGB GL_UNSIGNED_SHORT_5_6_5\n\x34\x12"),
              HasSubstr("GL_RGB565, 1, 1, 0, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, {0x1234})\n"));
  EXPECT_THAT(ScriptOf("GL_R8\n\xFF\xFF\xFF\xFF"), HasSubstr("\ntgFill(nan, 0, 0, 0)\n"));
}

TEST(CodecScriptTest, SaysWhenTheFirstLineNamesNoFormat) {
  for (const char* input : {"", "GL_RGBA8", "GL_LINEAR\n", "GL_RGBA8 GL_RGB GL_FLOAT\n"})
    EXPECT_THAT(ScriptOf(input), HasSubstr("// The first line names no format")) << input;
}

}  // namespace
}  // namespace texgate::fuzz
