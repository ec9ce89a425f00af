#include "tools/script/syntax.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "formats/gl.h"

namespace texgate::script {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

// The line in its usual spelling, or "offset: message".
std::string Read(std::string_view line) {
  CallLine call;
  if (const Failure failure = ParseCall(line, call)) {
    return std::to_string(failure->where.data() - line.data()) + ": " + failure->message;
  }
  std::string text;
  call.AppendCall(text);
  if (!call.answers.empty()) text += " = ";
  call.AppendAnswers(text);
  return text;
}

Number Parse(std::string_view word) {
  Number number;
  EXPECT_FALSE(ParseNumber(word, number)) << word;
  return number;
}

TEST(Numbers, IntegersAreDecimalOrHex) {
  EXPECT_EQ(Parse("010").integer, 10);
  EXPECT_EQ(Parse("+7").integer, 7);
  EXPECT_EQ(Parse("-0x1f").integer, -31);
  EXPECT_EQ(Parse("-9223372036854775808").integer, INT64_MIN);
  EXPECT_EQ(Parse("0xFFFFFFFFFFFFFFFF").integer, -1);
  EXPECT_FALSE(Parse("0xFFFFFFFFFFFFFFFF").fits_32_bits());
  EXPECT_FALSE(Parse("18446744073709551616").whole);
}

TEST(Numbers, FloatsAreSpelledAsInC) {
  EXPECT_EQ(Parse("-.5").real, -0.5);
  EXPECT_EQ(Parse("2.5e+2f").integer, 250);
  EXPECT_EQ(Parse("-inf").real, -INFINITY);
  EXPECT_TRUE(std::isnan(Parse("nan").real));
  EXPECT_TRUE(std::signbit(Parse("-0").real));
  EXPECT_TRUE(Parse("3.4028235e38").AsFloat());
  EXPECT_FALSE(Parse("3.4028236e38").AsFloat());
}

TEST(Numbers, TokensIncludeDesktopsAndWebgls) {
  EXPECT_EQ(Parse("GL_RGBA32F_ARB").integer, GL_RGBA32F);
  EXPECT_EQ(Parse("GL_UNPACK_FLIP_Y_WEBGL").integer, GL_UNPACK_FLIP_Y_WEBGL);
  EXPECT_EQ(Parse("UNPACK_FLIP_Y_WEBGL").integer, GL_UNPACK_FLIP_Y_WEBGL);
}

TEST(Syntax, BitsAreJoined) {
  CallLine call;
  ASSERT_FALSE(ParseCall("f(GL_COLOR_BUFFER_BIT|1 | 0x2)", call));
  ASSERT_EQ(call.terms.size(), 1);
  EXPECT_EQ(call.terms[0].number.integer, GL_COLOR_BUFFER_BIT | 3);
}

TEST(Syntax, SpacingDoesNotCount) {
  EXPECT_EQ(Read("\tf (1|2 ,{ 1,2\u00A0} , & -3,blob ( 4 ),{},\xA0\"a  //,b\")=1\tor{2,3} ; // x"),
            "f(1 | 2, {1, 2}, &-3, blob(4), {}, \"a  //,b\") = 1 or {2, 3}");
  EXPECT_EQ(Read("f(); = 1"), "f() = 1");
}

TEST(Syntax, TakesApitracesNumbersAndLabels) {
  EXPECT_EQ(Read("1207 f(n = 1, textures = &4) = 0 // fake"), "f(1, &4) = 0");
}

TEST(Syntax, MistakesHaveAPlaceAndACause) {
  EXPECT_EQ(Read("f"), "1: expected '(', but the line ends");
  EXPECT_EQ(Read("f(1 2)"), "4: expected ',' or ')', found '2'");
  EXPECT_EQ(Read("f(1,)"), "4: expected a value, found ')'");
  EXPECT_EQ(Read("f({1 // }"), "5: expected ',' or '}', but the line ends");
  EXPECT_EQ(Read("f(\"a\\\")"), "2: this text has no closing '\"'");
  EXPECT_EQ(Read("f(12x)"), "2: '12x' is not a number");
  EXPECT_EQ(Read("f(--1)"), "2: '--1' is not a number");
  EXPECT_EQ(Read("f(1e999)"), "2: '1e999' is out of the range of any type");
  EXPECT_EQ(Read("f(0.5 | 1)"), "2: only integers and tokens can be joined with '|'");
  EXPECT_EQ(Read("f() ="), "5: expected a value, but the line ends");
  EXPECT_THAT(Read("f() g()"), HasSubstr("4: expected '= ANSWER' or the end of the line"));
  EXPECT_THAT(Read("f() = blob(4)"), HasSubstr("6: an answer is"));
  EXPECT_THAT(Read("\x1B[1mf()"), HasSubstr("colour codes"));
  EXPECT_THAT(Read("# note"), HasSubstr("a comment begins with //"));
}

TEST(Syntax, SuggestsTheNearestToken) {
  for (const std::string name : {"GL_TEXTRUE_2D", "gl_texture_2d", "TEXTURE_2D", "gl.TEXTURE_2D"}) {
    EXPECT_EQ(Read("f(" + name + ")"),
              "2: unknown name '" + name + "'; did you mean GL_TEXTURE_2D?");
  }
  EXPECT_THAT(Read("f(null)"), HasSubstr("did you mean NULL?"));
  EXPECT_THAT(Read("f(rgba)"), HasSubstr("did you mean GL_RGBA?"));
  EXPECT_THAT(Read("f(tex)"), HasSubstr("scripts have no variables"));
}

TEST(Syntax, BlobsHaveALimit) {
  EXPECT_EQ(Read("f(blob(268435456))"), "f(blob(268435456))");
  for (const std::string size : {"268435457", "-1", "0.5", "99999999999999999999"}) {
    EXPECT_THAT(Read("f(blob(" + size + "))"), HasSubstr("7: a blob has from 0 to 268435456"));
  }
}

TEST(Syntax, TextHasTheEscapesOfC) { EXPECT_EQ(Unquote(R"("\"\\\n\1011")"), "\"\\\nA1"); }

TEST(Syntax, ClassifiesLines) {
  EXPECT_EQ(Classify(" \t; // f()"), LineKind::kBlank);
  EXPECT_EQ(Classify("\uFEFF @api"), LineKind::kDirective);
  EXPECT_EQ(Classify("; f()"), LineKind::kCall);
}

TEST(Syntax, SplitsDirectivesAtBlanksAndNotInsideCharacters) {
  EXPECT_THAT(SplitDirective(" @case\u00A0voil\u00E0\tb; ; // c"),
              ElementsAre("@case", "voil\u00E0", "b"));
}

TEST(Quoting, KeepsAnyBytesOnOneShortLine) {
  EXPECT_EQ(Printable("a\n\u00E9\xE9"), "a\\x0A\u00E9\\xE9");
  EXPECT_EQ(Excerpt(std::string(5000, 'a')), std::string(200, 'a') + "...");
}

}  // namespace
}  // namespace texgate::script
