// How the tables look as text, CSV, Markdown and HTML.
#include "tools/matrix/writers.h"

#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>
#include <fcntl.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <string>
#include <variant>
#include <vector>

#include "core/profile_string.h"
#include "tools/matrix/tables.h"
#include "tools/matrix/words.h"

namespace texgate::matrix {
namespace {

using Words = std::vector<std::string>;
using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

Report Matrix(std::string_view table, const Words& profiles, const Words& only = {},
              bool explain_every_pair = false) {
  Scope scope = {.explain_every_pair = explain_every_pair};
  for (const std::string& each : profiles)
    scope.profiles.push_back(std::get<Profile>(ParseProfile(each)));
  for (const std::string& word : only) EXPECT_EQ(scope.selection.Add(word), std::nullopt);
  Report report = {profiles, {}};
  for (const TableKind& kind : TableKinds()) {
    if (kind.schema.name == table) report.tables.push_back(kind.Build(scope));
  }
  return report;
}

Report Difference(std::string_view table, const Words& profiles, const Words& only) {
  Report report = Matrix(table, profiles, only);
  report.is_difference = true;
  KeepDifferences(report.tables[0]);
  return report;
}

size_t Count(const std::string& text, const char* part) {
  return Words(absl::StrSplit(text, part)).size() - 1;
}

TEST(Text, ANoPointsToWhatItNeeds) {
  EXPECT_EQ(Text(Matrix("formats", {"es3.2"}, {"RGBA8", "RGBA32F"}), {}),
            R"(formats: what each format can be used for
profile: es3.2

name     texture  filter  mipmap  render  blend  renderbuffer  samples  bytes
RGBA8    yes      yes     yes     yes     yes    yes           4        4
RGBA32F  yes      no:1    no:1    yes     no:2   yes           4        16

no:1 needs OES_texture_float_linear
no:2 needs EXT_float_blend
)");
}

TEST(Text, ProfilesStandSideBySideAndShrinkToMarks) {
  EXPECT_THAT(Text(Matrix("formats", {"es2.0", "es3.0", "es3.2"}, {"RGB16UI", "R32F"}), {80}),
              HasSubstr(R"(A: es2.0
B: es3.0
C: es3.2

name     texture  filter  mipmap  render  blend  renderbuffer  samples  bytes
         A B C    A B C   A B C   A B C   A B C  A B C         A B C
R32F     + Y Y    + + +   + + +   + + Y   + + +  + + Y         - - 4    4
RGB16UI  + Y Y    . . .   . . .   . . .   . . .  . . .         - - -    6
)"));
}

TEST(Text, FitsTheTerminalAndLosesNoCell) {
  for (const char* table : {"formats", "upload", "read"}) {
    for (const Words& profiles : {Words{"es3.2+all"}, Words{"es3.1", "webgl2", "es3.2", "es3.0"}}) {
      const Report report = Matrix(table, profiles);
      const size_t yeses = Count(Csv(report), "yes");
      for (const size_t width : {60U, 80U, 132U}) {
        const std::string text = Text(report, {width});
        for (const std::string& line : Words(absl::StrSplit(text, '\n')))
          EXPECT_LE(line.size(), width) << line;
        const Words words = absl::StrSplit(text, absl::ByAnyChar(" \n"));
        const auto shown = std::count(words.begin(), words.end(), "yes") +
                           std::count(words.begin(), words.end(), "Y");
        EXPECT_EQ(static_cast<size_t>(shown), yeses + Count(text, "Y is yes")) << table << width;
      }
    }
  }
}

TEST(Text, ColourAddsNothingButColour) {
  for (const TableKind& kind : TableKinds()) {
    const Report report = Matrix(kind.schema.name, {"es2.0", "es3.0"}, {"RGBA4", "R16F"});
    const std::string painted = Text(report, {.width = 80, .color = true});
    EXPECT_THAT(painted, HasSubstr("\x1B[32m"));
    EXPECT_EQ(absl::StrReplaceAll(painted, {{"\x1B[0m", ""},
                                            {"\x1B[1m", ""},
                                            {"\x1B[2m", ""},
                                            {"\x1B[32m", ""},
                                            {"\x1B[33m", ""}}),
              Text(report, {.width = 80}));
  }
}

TEST(Text, SourcesWithTheSameDestinationsAreToldOnce) {
  const Report report = Matrix("copy", {"es2.0", "es3.0"}, {"RGB565", "RGB/UNSIGNED_SHORT_5_6_5"});
  EXPECT_THAT(Text(report, {}), ContainsRegex("\nfrom RGB565, RGB/UNSIGNED_SHORT_5_6_5\n"
                                              "  into \\. B RGB565, RGB=RGB565\n"
                                              "  into A \\. RGB=RGB8\n"
                                              "  into A B LUMINANCE=[A-Z8_]+\n$"));
}

TEST(Text, SaysWhyASourceReachesNothing) {
  EXPECT_THAT(Text(Matrix("blit", {"es3.0"}, {"RGB9_E5"}), {}),
              EndsWith("from RGB9_E5\n  into nothing: GL_RGB9_E5 is not renderable here\n"));
  EXPECT_THAT(Text(Matrix("read", {"es3.0"}, {"compressed"}), {}), HasSubstr("has no rows"));
}

TEST(Text, ADifferenceSignsWhatEachSideAloneHas) {
  EXPECT_EQ(Text(Difference("formats", {"es3.0+OES_texture_float_linear", "es3.2"}, {"R32F"}), {}),
            R"(--- es3.0+OES_texture_float_linear
+++ es3.2

[formats]
- R32F  filter
+ R32F  render, renderbuffer, samples 4
)");
  EXPECT_THAT(Text(Difference("copy", {"es2.0", "es3.0"}, {"RGB565"}), {}),
              EndsWith("from RGB565\n+ into RGB565, RGB=RGB565\n- into RGB=RGB8\n"));
}

TEST(Terminal, ColourNeedsATerminalAndNoObjection) {
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  ASSERT_GE(terminal, 0);
  const winsize size = {24, 72, 0, 0};
  ASSERT_EQ(ioctl(terminal, TIOCSWINSZ, &size), 0);
  setenv("COLUMNS", "120", 1);
  setenv("TERM", "xterm", 1);
  setenv("NO_COLOR", "", 1);
  EXPECT_TRUE(Terminal::Of(terminal).color);
  EXPECT_EQ(Terminal::Of(terminal).width, 72);
  EXPECT_FALSE(Terminal::Of(-1).color);
  setenv("TERM", "dumb", 1);
  EXPECT_FALSE(Terminal::Of(terminal).color);
  setenv("TERM", "xterm", 1);
  setenv("NO_COLOR", "1", 1);
  EXPECT_FALSE(Terminal::Of(terminal).color);
  close(terminal);
}

TEST(Terminal, ColumnsGivesTheWidthElsewhere) {
  const std::vector<std::pair<const char*, size_t>> widths = {
      {"120", 120}, {"1", 40}, {"0", 100}, {"-5", 100}, {"wide", 100}, {"99999999999", 100}};
  for (const auto& [columns, width] : widths) {
    setenv("COLUMNS", columns, 1);
    EXPECT_EQ(Terminal::Of(-1).width, width) << columns;
  }
}

TEST(Words, LettersGoOnPastZ) {
  EXPECT_EQ(Letter(0) + Letter(25) + ' ' + Letter(26) + ' ' + Letter(52), "AZ AA BA");
}

TEST(Csv, HasAColumnForEachProfile) {
  EXPECT_EQ(Csv(Matrix("formats", {"es3.0"}, {"RGB8"})),
            "name,texture,filter,mipmap,render,blend,renderbuffer,samples,bytes_per_texel\n"
            "GL_RGB8,yes,yes,yes,yes,yes,yes,4,3\n");
  EXPECT_EQ(Csv(Matrix("upload", {"es2.0", "es3.0"}, {"R8"})),
            "internalformat,format,type,accepted (es2.0),accepted (es3.0)\n"
            "GL_R8,GL_RED,GL_UNSIGNED_BYTE,no,yes\n");
  EXPECT_EQ(Csv(Difference("formats", {"es3.2", "es3.2+EXT_float_blend"}, {"R32F"})),
            "table,row,column,first (es3.2),second (es3.2+EXT_float_blend)\n"
            "formats,GL_R32F,blend,no,yes\n");
}

TEST(Csv, IsTheSameWithoutTheReasons) {
  for (const char* table : {"copy", "blit"}) {
    const Words only = {"window", "R16F", "R8I", "RGB9_E5", "DEPTH_COMPONENT16"};
    EXPECT_EQ(Csv(Matrix(table, {"es2.0", "es3.2"}, only, /*explain_every_pair=*/false)),
              Csv(Matrix(table, {"es2.0", "es3.2"}, only, /*explain_every_pair=*/true)));
  }
}

TEST(Markdown, ListsWhatEachNoNeeds) {
  EXPECT_THAT(Markdown(Matrix("formats", {"es3.2"}, {"R32F"})),
              EndsWith("| GL_R32F | yes | no (1) | no (1) | yes | no (2) | yes | 4 | 4 |\n\n"
                       "1. Needs OES_texture_float_linear\n2. Needs EXT_float_blend\n"));
  EXPECT_THAT(
      Markdown(Matrix("blit", {"es2.0", "es3.0"}, {"DEPTH_COMPONENT16"})),
      HasSubstr("### nearest\n\n| source | destination | A | B |\n| --- | --- | --- | --- |\n"
                "| DEPTH_COMPONENT16 | DEPTH_COMPONENT16 | no | yes |\n"));
}

TEST(Html, ACellHoldsItsReasonSectionAndFix) {
  const std::string page = Html(Matrix("formats", {"es3.2"}, {"R32F"}));
  EXPECT_THAT(page, ContainsRegex("<td class=\"needs\" title=\"blend: no\nreason: GL_R32F [^\n]+\n"
                                  "rule: blend-float32\nsection: [^\n]+\n"
                                  "fix: use EXT_float_blend\">no\\*</td>"));
  EXPECT_THAT(page, AllOf(HasSubstr("<input id=\"filter\""), Not(HasSubstr("src=")),
                          Not(HasSubstr("href=")), Not(HasSubstr("url("))));
}

TEST(Html, EveryRowHasACellForEveryColumn) {
  const Words profiles = {"es3.0", "es3.2"};
  const Words only = {"RGBA8", "R16F"};
  for (const TableKind& kind : TableKinds()) {
    for (const Report& report :
         {Matrix(kind.schema.name, profiles, only), Difference(kind.schema.name, profiles, only)}) {
      const Words parts = absl::StrSplit(Html(report), "<tr data-kinds");
      EXPECT_EQ(parts.size() > 1, !report.tables[0].rows.empty());
      for (const std::string& row : std::span(parts).subspan(1))
        EXPECT_EQ(Count(row, "<td") + Count(row, "<th "), Count(parts[0], "<col") - 1) << row;
    }
  }
}

TEST(Writers, AProfilesNameStaysText) {
  Report report = Matrix("upload", {"es3.0", "es3.0"}, {"R8"});
  report.profiles[0] = "=1,\"</code><script>&{0}|``\n\x1B[2J\xFF";
  EXPECT_THAT(Text(report, {}), HasSubstr("A: =1,\"</code><script>&{0}|``\\x0A\\x1B[2J\\xFF\n"));
  EXPECT_THAT(Csv(report),
              HasSubstr(",\"accepted (=1,\"\"</code><script>&{0}|``\\x0A\\x1B[2J\\xFF)\","));
  EXPECT_THAT(Markdown(report),
              StartsWith("- A: ``` =1,\"</code><script>&{0}|``\\x0A\\x1B[2J\\xFF ```\n"));
  const std::string page = Html(report);
  EXPECT_EQ(Count(page, "<script>"), 1);
  EXPECT_EQ(Count(page, "=1,&#34;&#60;/code&#62;&#60;script&#62;&#38;{0}|``\\x0A"),
            Count(page, "=1,"));
  EXPECT_THAT(page, HasSubstr("<code>=1,"));
}

}  // namespace
}  // namespace texgate::matrix
