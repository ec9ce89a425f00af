#include "tools/script/line_reader.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <sstream>
#include <streambuf>
#include <string>
#include <utility>
#include <vector>

#include "tools/script/limits.h"

namespace texgate::script {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;
using Status = LineReader::Status;

// Yields a byte at a time, as a slow pipe may, and then `forever` if that is set.
class Trickle : public std::streambuf {
 public:
  explicit Trickle(std::string bytes, char forever = 0)
      : bytes_(std::move(bytes)), forever_(forever) {}
  size_t taken() const { return taken_; }

 private:
  int_type underflow() override {
    if (taken_ >= bytes_.size() && forever_ == 0) return traits_type::eof();
    char* next = taken_ < bytes_.size() ? &bytes_[taken_] : &forever_;
    ++taken_;
    setg(next, next, next + 1);
    return traits_type::to_int_type(*next);
  }

  std::string bytes_;
  char forever_;
  size_t taken_ = 0;
};

std::vector<std::string> LinesOf(std::istream& input) {
  LineReader reader(input);
  std::vector<std::string> lines;
  for (std::string_view line; reader.Next(line) == Status::kLine;) lines.emplace_back(line);
  return lines;
}

// Also checks that it makes no difference where the input is cut.
std::vector<std::string> Lines(const std::string& bytes) {
  std::istringstream at_once(bytes);
  Trickle trickle(bytes);
  std::istream slowly(&trickle);
  std::vector<std::string> lines = LinesOf(at_once);
  EXPECT_EQ(LinesOf(slowly), lines);
  return lines;
}

template <typename Unit>
std::string Encode(const std::basic_string<Unit>& text, bool big_endian) {
  std::string bytes;
  for (const Unit unit : text) {
    for (size_t i = 0; i < sizeof(Unit); ++i) {
      bytes += static_cast<char>(unit >> (8 * (big_endian ? sizeof(Unit) - 1 - i : i)));
    }
  }
  return bytes;
}

TEST(LineReader, TakesEveryLineEnding) {
  EXPECT_THAT(Lines("a\nb\r\nc\rd\r\n\r\n\re"), ElementsAre("a", "b", "c", "d", "", "", "e"));
  EXPECT_THAT(Lines("a\r\n"), ElementsAre("a"));
}

TEST(LineReader, FindsNoLinesInNothing) {
  EXPECT_THAT(Lines(""), IsEmpty());
  EXPECT_THAT(Lines("\xEF\xBB\xBF"), IsEmpty());
  EXPECT_THAT(Lines("\xFF\xFE"), IsEmpty());
}

TEST(LineReader, DropsTheMarkAndPassesOtherBytesOn) {
  EXPECT_THAT(Lines("\xEF\xBB\xBF@api\n// caf\xE9"), ElementsAre("@api", "// caf\xE9"));
}

TEST(LineReader, DecodesWideEncodingsWithOrWithoutAMark) {
  const auto lines = ElementsAre("a\u00E9\u010A", "\U0001F600");
  for (const bool big_endian : {false, true}) {
    EXPECT_THAT(Lines(Encode<char16_t>(u"\uFEFFa\u00E9\u010A\r\n\U0001F600", big_endian)), lines);
    EXPECT_THAT(Lines(Encode<char16_t>(u"a\u00E9\u010A\r\n\U0001F600", big_endian)), lines);
    EXPECT_THAT(Lines(Encode<char32_t>(U"\uFEFFa\u00E9\u010A\n\U0001F600", big_endian)), lines);
  }
}

TEST(LineReader, ReplacesBrokenUtf16) {
  const std::u16string lone_surrogates = {0xFEFF, 0xD800, u'\n', 0xDC00, u'b'};
  EXPECT_THAT(Lines(Encode(lone_surrogates, false) + "c"), ElementsAre("\uFFFD", "\uFFFDb\uFFFD"));
}

TEST(LineReader, TakesALineOfExactlyTheLimit) {
  std::istringstream input(std::string(kMaxLineBytes, 'a') + "\r\n" +
                           std::string(kMaxLineBytes + 1, 'b'));
  LineReader reader(input);
  std::string_view line;
  ASSERT_EQ(reader.Next(line), Status::kLine);
  EXPECT_EQ(line.size(), kMaxLineBytes);
  EXPECT_EQ(reader.Next(line), Status::kTooLong);
  EXPECT_EQ(reader.line_number(), 2);
}

TEST(LineReader, RefusesAnEndlessLineAtTheLimit) {
  Trickle endless("", 'x');
  std::istream input(&endless);
  std::string_view line;
  EXPECT_EQ(LineReader(input).Next(line), Status::kTooLong);
  EXPECT_EQ(endless.taken(), kMaxLineBytes + 1);
}

TEST(LineReader, WaitsForNothingPastTheLine) {
  Trickle pipe("glGetError()\rglGetError()\n");
  std::istream input(&pipe);
  LineReader reader(input);
  std::string_view line;
  ASSERT_EQ(reader.Next(line), Status::kLine);
  EXPECT_EQ(pipe.taken(), line.size() + 1);
}

}  // namespace
}  // namespace texgate::script
