#include "tools/script/arguments.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstring>
#include <string>
#include <vector>

#include "tests/script/transcript.h"

namespace texgate::script {
namespace {

using ::testing::AllOf;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::SizeIs;
using ::testing::StartsWith;

class Binding : public ::testing::Test {
 protected:
  Argument Last(std::string_view text) {
    EXPECT_FALSE(ParseCall(text, line_));
    EXPECT_FALSE(binder_.Bind(*FindSignature(line_.name), line_, {}));
    return binder_.arguments().back();
  }

  template <typename T>
  std::vector<T> Memory(std::string_view text) {
    const Pointer pointer = std::get<Pointer>(Last(text));
    EXPECT_EQ(pointer.kind, Pointer::Kind::kClient);
    EXPECT_FALSE(pointer.null());
    EXPECT_EQ(pointer.offset() % 8, 0);
    std::vector<T> elements(static_cast<size_t>(pointer.room()) / sizeof(T));
    if (!elements.empty())
      std::memcpy(elements.data(), pointer.address, elements.size() * sizeof(T));
    return elements;
  }

 private:
  CallLine line_;
  ArgumentBinder binder_;
};

std::string Upload(const std::string& type_and_pixels) {
  return "glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, " + type_and_pixels + ")";
}

std::string Mistake(const std::string& script) {
  const Transcript transcript = TranscribeEs3(script);
  EXPECT_EQ(transcript.tally.mistakes, 1) << script;
  return transcript.errors;
}

TEST_F(Binding, ValuesTakeTheParametersType) {
  EXPECT_EQ(std::get<int64_t>(Last("glClear(-1)")), UINT32_MAX);
  EXPECT_EQ(std::get<int64_t>(Last("glTexParameteri(0, 0, 0xFFFFFFFE)")), -2);
  EXPECT_EQ(std::get<int64_t>(Last("glTexParameteri(0, 0, 3.0)")), 3);
  EXPECT_EQ(std::get<double>(Last("glTexParameterf(0, 0, GL_LINEAR)")), GL_LINEAR);
  EXPECT_EQ(std::get<double>(Last("glTexParameterf(0, 0, 0.1)")), 0.1F);
}

TEST_F(Binding, ListsHoldTheParametersType) {
  EXPECT_THAT(Memory<GLint>("glClearBufferiv(0, 0, {})"), SizeIs(0));
  EXPECT_THAT(Memory<GLfloat>("glClearBufferfv(0, 0, {1, -0.5})"), ElementsAre(1, -0.5));
  EXPECT_THAT(Memory<GLenum>("glDrawBuffers(1, &GL_BACK)"), ElementsAre(GL_BACK));
  EXPECT_THAT(Memory<char>("tgEnableExtension(\"a\")"), ElementsAre('a', '\0'));
  EXPECT_THAT(Memory<GLfloat>("tgSample(0, 0, 0, 0, 0)"), SizeIs(4));
}

TEST_F(Binding, PixelsHoldTheCallsType) {
  EXPECT_THAT(Memory<int8_t>(Upload("GL_BYTE, {-128, 127}")), ElementsAre(-128, 127));
  EXPECT_THAT(Memory<uint16_t>(Upload("GL_HALF_FLOAT_OES, {0x3C00, 0}")), ElementsAre(0x3C00, 0));
  EXPECT_THAT(Memory<uint16_t>(Upload("GL_UNSIGNED_SHORT_5_6_5, &65535")), ElementsAre(65535));
  EXPECT_THAT(Memory<uint32_t>(Upload("GL_FLOAT_32_UNSIGNED_INT_24_8_REV, {1, 1, 2, 2}")),
              ElementsAre(0x3F800000, 1, 0x40000000, 2));
}

TEST_F(Binding, BareIntegersAreOffsets) {
  EXPECT_EQ(std::get<Pointer>(Last(Upload("GL_FLOAT, 0x10"))).kind, Pointer::Kind::kOffset);
  EXPECT_EQ(std::get<Pointer>(Last(Upload("GL_FLOAT, 0x10"))).offset(), 16);
  EXPECT_TRUE(std::get<Pointer>(Last(Upload("GL_FLOAT, NULL"))).null());
}

TEST_F(Binding, BlobsAreAlwaysFilled) {
  EXPECT_THAT(Memory<uint8_t>(Upload("GL_FLOAT, blob(0)")), SizeIs(0));
  std::memset(std::get<Pointer>(Last("glGetIntegerv(0, blob(64))")).address, 0, 64);
  for (const size_t size : {16U, 4096U, 3U}) {
    EXPECT_THAT(Memory<uint8_t>(Upload("GL_FLOAT, blob(" + std::to_string(size) + ")")),
                AllOf(SizeIs(size), Each(0x3C)));
  }
}

TEST(Arguments, ThatDoNotFitAreMistakes) {
  EXPECT_EQ(Mistake("glClear(4294967296)"),
            "f:1:9: error: 'mask' must be an integer from -2147483648 to 4294967295, not "
            "4294967296\n");
  EXPECT_THAT(Mistake("glClear(0.5)"), HasSubstr("must be an integer"));
  EXPECT_THAT(Mistake("glClear(&1)"), HasSubstr("must be a number or a token"));
  EXPECT_THAT(Mistake("glDepthMask(256)"), HasSubstr("from 0 to 255"));
  EXPECT_THAT(Mistake("glClearDepthf(1e39)"), HasSubstr("must be a float"));
  EXPECT_THAT(Mistake("tgEnableExtension(blob(4))"), HasSubstr("must be \"text\""));
  EXPECT_THAT(Mistake(Upload("GL_FLOAT, 0.5")), HasSubstr("must be a pointer"));
  EXPECT_THAT(Mistake(Upload("GL_HALF_FLOAT, &1.0")), HasSubstr("0x3C00 for 1.0"));
  EXPECT_THAT(Mistake(Upload("GL_BYTE, {0, 128}")),
              AllOf(StartsWith("f:1:72: "), HasSubstr("from -128 to 127")));
}

TEST(Arguments, MustBeAllThereAndInOrder) {
  EXPECT_EQ(Mistake("glBindTexture(1)"),
            "f:1:16: error: glBindTexture(target, texture) takes 2 arguments, but has 1\n");
  EXPECT_THAT(Mistake("glGetError(1)"), StartsWith("f:1:12: "));
  EXPECT_THAT(Mistake("glBindTexture(texture = 1, target = 2)"), HasSubstr("out of place"));
  EXPECT_TRUE(TranscribeEs3("7 glBindTexture(target = 1, name = 2)").tally.passed());
}

TEST(Arguments, AnUnknownPixelTypeReachesTheEngine) {
  EXPECT_THAT(TranscribeEs3(Upload("GL_DOUBLE, {0.5, -1e300}") + "\nglGetError()").Answers(),
              ElementsAre("GL_INVALID_ENUM"));
}

TEST(Arguments, IndicesAreOfTheDrawsType) {
  EXPECT_EQ(TranscribeEs3("glDrawElements(GL_POINTS, 2, GL_UNSIGNED_SHORT, {0, 65535})").errors,
            "");
}

TEST(Arguments, BadMemoryIsAMistakeInEsAndAnErrorInWebgl) {
  for (const std::string pixels : {"blob(3)", "{1, 2, 3}", "16"}) {
    const std::string script = Upload("GL_UNSIGNED_BYTE, " + pixels) + "\nglGetError()";
    EXPECT_THAT(Mistake(script), StartsWith("f:1:77: error: "));
    EXPECT_EQ(TranscribeEs3(script).out, "@api es3.0\n");
    EXPECT_THAT(Transcribe("@api webgl2\n" + script).Answers(),
                ElementsAre("GL_INVALID_OPERATION"));
  }
}

TEST(Calls, ThatAreNotTexgatesAreToldFromSlips) {
  EXPECT_THAT(Mistake("glShaderSource(1, 1, &\"void"), HasSubstr("is a GL call, but not one"));
  EXPECT_EQ(Mistake("\u00A0glBindTextur(1, 2)"),
            "f:1:2: error: unknown call 'glBindTextur'; did you mean glBindTexture?\n");
}

TEST(Calls, EveryOneCanBeSpelled) {
  for (const Call& call : AllCalls()) {
    std::string arguments;
    for (const Parameter& parameter : call.parameters()) {
      if (!parameter.in_scripts) continue;
      if (!arguments.empty()) arguments += ", ";
      arguments += parameter.passing == Passing::kValue  ? "0"
                   : parameter.meaning == Meaning::kText ? "\"\""
                                                         : "blob(64)";
    }
    const std::string line = std::string(call.name) + "(" + arguments + ")";
    EXPECT_EQ(Transcribe("@api es3.2\n" + line).errors, "") << line;
  }
}

}  // namespace
}  // namespace texgate::script
