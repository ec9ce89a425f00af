// Turns a stream, however it was saved, into lines of UTF-8, in constant memory.
#ifndef TEXGATE_TOOLS_SCRIPT_LINE_READER_H_
#define TEXGATE_TOOLS_SCRIPT_LINE_READER_H_

#include <cstddef>
#include <cstdint>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

#include "tools/script/limits.h"

namespace texgate::script {

// Takes UTF-8, UTF-16 and UTF-32, and lines that end in LF, CRLF or CR. Bytes of other encodings
// pass through. It waits for no more input than the next line needs.
class LineReader {
 public:
  enum class Status : uint8_t { kLine, kEnd, kTooLong, kUnreadable };

  explicit LineReader(std::istream& input, size_t longest_line = kMaxLineBytes)
      : input_(input), longest_line_(longest_line) {}

  // `line` lasts until the next call. Any status but kLine is the last.
  Status Next(std::string_view& line);

  // Of the line last read or refused, from 1.
  int64_t line_number() const { return line_number_; }

 private:
  struct Encoding {
    size_t unit_bytes = 1;
    bool big_endian = false;
  };

  std::string_view unread() const { return {text_.data() + start_, text_.size() - start_}; }

  bool ReadSome(std::string& bytes);
  Encoding DetectEncoding();
  void Decode(Encoding encoding);
  // False at the end of the input.
  bool Refill();

  std::istream& input_;
  size_t longest_line_;
  std::optional<Encoding> encoding_;
  std::string undecoded_;
  std::string text_;
  size_t start_ = 0;  // Of the next line in `text_`.
  bool after_carriage_return_ = false;
  int64_t line_number_ = 0;
};

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_LINE_READER_H_
