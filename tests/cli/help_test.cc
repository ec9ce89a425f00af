// The width of the help, and the wrapping behind it.
#include <gtest/gtest.h>

#include <sstream>
#include <string>

#include "tests/cli/texgate_command.h"
#include "tools/text/wrap.h"

namespace texgate::cli {
namespace {

TEST(Help, StaysWithin80Columns) {
  std::string help = Texgate({"--help"}).out;
  for (const auto& command : MakeCommands())
    help += Texgate({"help", command->Describe().name}).out;
  EXPECT_NE(help.find("--vulkan"), std::string::npos);
  std::istringstream lines(help);
  for (std::string line; std::getline(lines, line);) EXPECT_LE(line.size(), 80) << line;
}

TEST(Wrap, FillsLinesUnderTheMargin) {
  EXPECT_EQ(Wrap("aa bb cc dd", "> ", 7), "aa bb\n> cc dd");
  EXPECT_EQ(Wrap("aa\nbb cc", "> ", 7), "aa\n> bb cc");
  EXPECT_EQ(Wrap("", "> ", 7), "");
}

TEST(Wrap, BreaksNoWordAndNoItem) {
  EXPECT_EQ(Wrap("abcdefgh i jklmnopq", "", 4), "abcdefgh\ni\njklmnopq");
  EXPECT_EQ(Wrap("a b, c d, e", "", 8, ", "), "a b,\nc d, e");
  EXPECT_EQ(Wrap("a b, c d, e", "", 9, ", "), "a b, c d,\ne");
}

TEST(Wrap, KeepsHalfTheWidthBesideAWideMargin) {
  EXPECT_EQ(Wrap("a b c d", "......", 6), "a b\n......c d");
}

}  // namespace
}  // namespace texgate::cli
