// Splits the text of `apitrace dump` into calls, in constant memory.
#ifndef TEXGATE_TOOLS_TRACE_DUMP_READER_H_
#define TEXGATE_TOOLS_TRACE_DUMP_READER_H_

#include <cstddef>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

#include "tools/script/line_reader.h"
#include "tools/trace/record.h"

namespace texgate::trace {

inline constexpr size_t kMaxRecordBytes = size_t{1} << 24U;

class DumpReader {
 public:
  DumpReader(std::istream& input, bool has_lines)
      : lines_(input, kMaxRecordBytes), has_lines_(has_lines) {}

  // Null at the end, a cut or a mistake. The record lasts until the next.
  const Record* Next();

  const std::optional<Remark>& cut() const { return cut_; }
  const std::optional<Remark>& mistake() const { return mistake_; }

 private:
  int64_t line_number() const { return has_lines_ ? lines_.line_number() : 0; }
  bool NextLine(std::string_view& line);
  // Passes over the lines that are no calls.
  bool NextStart(std::string_view& line);
  // Of the rest of the call that `text_` begins. False if the text ends in a string.
  bool ReadStrings();
  // Returns what is wrong with `text_`; empty if nothing is.
  std::string_view Parse();

  script::LineReader lines_;
  bool has_lines_;
  std::string text_;
  std::string plain_line_;
  Record record_;
  bool any_record_ = false;
  std::optional<Remark> cut_;
  std::optional<Remark> mistake_;
};

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_DUMP_READER_H_
