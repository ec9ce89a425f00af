#include "tools/script/answer.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <random>
#include <string>
#include <vector>

#include "tests/script/transcript.h"

namespace texgate::script {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::SizeIs;
using ::testing::StartsWith;

Answer Result(int64_t value, Meaning meaning = Meaning::kNumber) {
  Answer answer;
  answer.SetResult(value, meaning);
  return answer;
}

Answer Floats(const std::vector<float>& values, Meaning meaning = Meaning::kNumber) {
  const std::span bytes = std::as_bytes(std::span(values));
  Answer answer;
  answer.SetOutput(bytes.data(), {meaning, 0, 1, std::ssize(bytes), 0},
                   ElementType::Of(Scalar::kFloat), SIZE_MAX);
  return answer;
}

bool Is(const Answer& answer, const std::string& expected) {
  const std::string text = "f() = " + expected;
  CallLine line;
  EXPECT_FALSE(ParseCall(text, line)) << text;
  return answer.Matches(line);
}

TEST(Answers, ArePrintedByTheirMeaning) {
  EXPECT_EQ(Result(0, Meaning::kError).ToString(), "GL_NO_ERROR");
  EXPECT_EQ(Result(0, Meaning::kToken).ToString(), "GL_NONE");
  EXPECT_EQ(Result(1, Meaning::kBoolean).ToString(), "GL_TRUE");
  EXPECT_EQ(Result(GL_LINEAR).ToString(), "9729");
  EXPECT_EQ(Result(0, Meaning::kAddress).ToString(), "NULL");
  EXPECT_EQ(Result(0x7F001234, Meaning::kAddress).ToString(), "0x1");
  EXPECT_EQ(Floats({GL_LINEAR}, Meaning::kToken).ToString(), "GL_LINEAR");
  EXPECT_EQ(Floats({0.1F, -INFINITY, -NAN, 2}).ToString(), "{0.1, -inf, nan, 2}");
  EXPECT_EQ(Floats({}).ToString(), "{}");
}

TEST(Answers, IntegersCompareExactlySignedOrUnsigned) {
  EXPECT_TRUE(Is(Result(-1), "0xFFFFFFFF"));
  EXPECT_TRUE(Is(Result(UINT32_MAX), "-1"));
  EXPECT_TRUE(Is(Result(3), "3.0"));
  EXPECT_FALSE(Is(Result(0), "0x100000000"));
  EXPECT_FALSE(Is(Result(134217728), "134217729"));
  EXPECT_FALSE(Is(Result(0), "nan"));
}

TEST(Answers, FloatsCompareRelatively) {
  EXPECT_TRUE(Is(Floats({1000}), "1000.009"));
  EXPECT_FALSE(Is(Floats({1000}), "1000.011"));
  EXPECT_FALSE(Is(Floats({0}), "1e-30"));
  EXPECT_TRUE(Is(Floats({NAN, INFINITY}), "{nan, inf}"));
  EXPECT_FALSE(Is(Floats({INFINITY}), "-inf or 3e38 or nan"));
}

TEST(Answers, OneValueIsAListOfOne) {
  EXPECT_TRUE(Is(Result(4), "{4}"));
  EXPECT_TRUE(Is(Result(4), "3 or &4"));
  EXPECT_FALSE(Is(Result(4), "{4, 4} or {}"));
  EXPECT_FALSE(Is(Floats({4, 4}), "4"));
}

TEST(Answers, AddressesAreNullOrNot) {
  EXPECT_TRUE(Is(Result(0x1000, Meaning::kAddress), "0x7ffd0000"));
  EXPECT_FALSE(Is(Result(0x1000, Meaning::kAddress), "NULL"));
  EXPECT_TRUE(Is(Result(0, Meaning::kAddress), "NULL"));
}

TEST(Answers, AnyFloatReadsBackAsItself) {
  std::mt19937 random(1);
  for (uint32_t i = 0; i < 20000; ++i) {
    const auto bits = i < 100 ? i : static_cast<uint32_t>(random());
    const Answer answer = Floats({std::bit_cast<float>(bits)});
    ASSERT_TRUE(Is(answer, answer.ToString())) << bits;
    Number read;
    ASSERT_FALSE(ParseNumber(answer.ToString(), read));
    if (!std::isnan(read.real)) {
      ASSERT_EQ(read.AsFloat(), std::bit_cast<float>(bits));
    }
  }
}

TEST(Queries, ARefusedOneWritesNothing) {
  EXPECT_THAT(TranscribeEs3("glGetIntegerv(GL_MAX_SAMPLES, &0)\nglGetIntegerv(1, &7)").Answers(),
              ElementsAre("4", "{}"));
}

TEST(Queries, OnlyTheyHaveAnswers) {
  EXPECT_THAT(TranscribeEs3("glClear(0) = 0").errors, StartsWith("f:1:14: error: glClear is not"));
  EXPECT_THAT(TranscribeEs3("glGenTextures(1, &1) = 1").errors, HasSubstr("is not a query"));
}

TEST(Queries, AMismatchSaysWhereAndWhat) {
  const Transcript transcript = TranscribeEs3("@case c\nglGetError() = 1 or 2\nglGetError() = 0");
  EXPECT_EQ(transcript.tally.answers, 2);
  EXPECT_EQ(transcript.tally.mismatches, 1);
  EXPECT_THAT(transcript.out,
              HasSubstr("glGetError() = GL_NO_ERROR\n// f:2: mismatch in case c: glGetError(): "
                        "expected 1 or 2, got GL_NO_ERROR\n"));
}

Transcript AfterClear(const std::string& script) {
  return TranscribeEs3("glClearColor(1, 0, 0, 1)\nglClear(GL_COLOR_BUFFER_BIT)\n" + script);
}

std::string Read(const std::string& area, const std::string& pixels = "blob(1024)") {
  return "glReadPixels(" + area + ", GL_RGBA, GL_UNSIGNED_BYTE, " + pixels + ")";
}

TEST(Pixels, ArePrintedWithoutPadding) {
  EXPECT_THAT(AfterClear("glPixelStorei(GL_PACK_ALIGNMENT, 8)\n"
                         "glPixelStorei(GL_PACK_SKIP_ROWS, 1)\n" +
                         Read("0, 0, 1, 2"))
                  .Answers(),
              ElementsAre("{255, 0, 0, 255, 255, 0, 0, 255}"));
}

TEST(Pixels, OutsideTheFramebufferShowNothingOfEarlierCalls) {
  EXPECT_THAT(AfterClear(Read("0, 0, 1, 1") + "\n" + Read("-1, 0, 2, 1")).Answers(),
              ElementsAre("{255, 0, 0, 255}", "{60, 60, 60, 60, 255, 0, 0, 255}"));
}

TEST(Pixels, TooManyToPrintAreStillCompared) {
  EXPECT_THAT(AfterClear(Read("0, 0, 4, 4")).Answers(), SizeIs(1));
  std::string many = Read("0, 0, 6, 3") + " = {";
  for (int i = 0; i < 17; ++i) many += "255, 0, 0, 255, ";
  const Transcript right = AfterClear(many + "255, 0, 0, 255}");
  EXPECT_TRUE(right.tally.passed());
  EXPECT_THAT(right.Answers(), IsEmpty());
  EXPECT_THAT(AfterClear(many + "255, 9, 0, 255}").out, HasSubstr("(at index 69: 0, not 9)"));
  EXPECT_THAT(AfterClear(many + "}").out, HasSubstr("(72 values, not 68)"));
}

TEST(Pixels, InAPackBufferAreComparedButNotPrinted) {
  const std::string read =
      "glBindBuffer(GL_PIXEL_PACK_BUFFER, 1)\n"
      "glBufferData(GL_PIXEL_PACK_BUFFER, 64, NULL, GL_STREAM_READ)\n"
      "glPixelStorei(GL_PACK_SKIP_PIXELS, 1)\n" +
      Read("0, 0, 1, 1", "16");
  const Transcript right = AfterClear(read + " = {255, 0, 0, 255}");
  EXPECT_TRUE(right.tally.passed()) << right.out;
  EXPECT_THAT(right.Answers(), IsEmpty());
  EXPECT_EQ(AfterClear(read + " = {0, 0, 0, 0}").tally.mismatches, 1);
}

}  // namespace
}  // namespace texgate::script
