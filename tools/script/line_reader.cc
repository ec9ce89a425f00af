#include "tools/script/line_reader.h"

#include <utf8/unchecked.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

#include "tools/script/limits.h"

namespace texgate::script {
namespace {

constexpr std::string_view kReplacementCharacter = "\uFFFD";

constexpr bool IsSurrogate(uint32_t unit) { return unit >= 0xD800 && unit <= 0xDFFF; }
constexpr bool IsLeadSurrogate(uint32_t unit) { return IsSurrogate(unit) && unit < 0xDC00; }
constexpr bool IsTrailSurrogate(uint32_t unit) { return IsSurrogate(unit) && unit >= 0xDC00; }

uint32_t CodeUnit(std::string_view bytes, bool big_endian) {
  uint32_t unit = 0;
  for (size_t i = 0; i < bytes.size(); ++i) {
    unit = unit << 8U | static_cast<unsigned char>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  }
  return unit;
}

// The first line feed or carriage return from `start` on, or the size. Two searches for one byte
// are faster than one for either. They go by stretches, lest a file with only returns take long.
size_t LineEnd(std::string_view text, size_t start) {
  constexpr size_t kStretch = 256;
  for (; start < text.size(); start += kStretch) {
    const std::string_view stretch = text.substr(start, kStretch);
    const size_t feed = stretch.find('\n');
    const size_t end = std::min(feed, stretch.substr(0, feed).find('\r'));
    if (end != std::string_view::npos) return start + end;
  }
  return text.size();
}

}  // namespace

LineReader::Status LineReader::Next(std::string_view& line) {
  ++line_number_;
  if (std::exchange(after_carriage_return_, false)) {
    while (unread().empty() && Refill()) {
    }
    if (unread().starts_with('\n')) ++start_;
  }
  size_t size = 0;
  while (true) {
    const std::string_view rest = unread();
    size = LineEnd(rest, size);
    if (size > longest_line_) return Status::kTooLong;
    if (size < rest.size()) {
      line = rest.substr(0, size);
      after_carriage_return_ = rest[size] == '\r';
      start_ += size + 1;
      return Status::kLine;
    }
    if (!Refill()) break;
  }
  if (input_.bad()) return Status::kUnreadable;
  line = unread();
  start_ = text_.size();
  return line.empty() ? Status::kEnd : Status::kLine;
}

bool LineReader::ReadSome(std::string& bytes) {
  // Waits for one byte only, since a pipe's writer may be waiting for the answer to its last line.
  std::array<char, size_t{1} << 15U> chunk;
  if (!input_.get(chunk.front())) return false;
  const std::streamsize more = input_.readsome(&chunk[1], chunk.size() - 1);
  bytes.append(chunk.data(), 1 + static_cast<size_t>(more));
  return true;
}

LineReader::Encoding LineReader::DetectEncoding() {
  while (undecoded_.size() < 4 && ReadSome(undecoded_)) {
  }
  for (const size_t unit_bytes : {size_t{4}, size_t{2}}) {
    if (undecoded_.size() < unit_bytes) continue;
    for (const bool big_endian : {false, true}) {
      const uint32_t first = CodeUnit({undecoded_.data(), unit_bytes}, big_endian);
      if (first == 0xFEFF) undecoded_.erase(0, unit_bytes);
      // With no mark, the zeros beside the first character tell: a script begins with ASCII.
      if (first == 0xFEFF || (first > 0 && first < 0x80)) return {unit_bytes, big_endian};
    }
  }
  constexpr std::string_view kUtf8Mark = "\uFEFF";
  if (undecoded_.starts_with(kUtf8Mark)) undecoded_.erase(0, kUtf8Mark.size());
  return {};
}

void LineReader::Decode(Encoding encoding) {
  const size_t width = encoding.unit_bytes;
  if (width == 1) {
    text_ += undecoded_;
    undecoded_.clear();
    return;
  }
  std::string_view rest = undecoded_;
  for (; rest.size() >= width; rest.remove_prefix(width)) {
    uint32_t point = CodeUnit(rest.substr(0, width), encoding.big_endian);
    if (IsLeadSurrogate(point)) {
      if (rest.size() < 2 * width) break;
      const uint32_t trail = CodeUnit(rest.substr(width, width), encoding.big_endian);
      if (IsTrailSurrogate(trail)) {
        point = 0x10000 + ((point - 0xD800) << 10U) + (trail - 0xDC00);
        rest.remove_prefix(width);
      }
    }
    if (IsSurrogate(point) || point > 0x10FFFF) {
      text_ += kReplacementCharacter;
    } else {
      utf8::unchecked::append(point, std::back_inserter(text_));
    }
  }
  undecoded_.erase(0, undecoded_.size() - rest.size());
}

bool LineReader::Refill() {
  text_.erase(0, std::exchange(start_, 0));
  if (!encoding_) {
    encoding_ = DetectEncoding();
  } else if (!ReadSome(undecoded_)) {
    if (undecoded_.empty()) return false;
    // The input ends in the middle of a character.
    undecoded_.clear();
    text_ += kReplacementCharacter;
  }
  Decode(*encoding_);
  return true;
}

}  // namespace texgate::script
