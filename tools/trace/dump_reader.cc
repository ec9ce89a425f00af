#include "tools/trace/dump_reader.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "tools/script/characters.h"
#include "tools/script/problem.h"
#include "tools/trace/values.h"

namespace texgate::trace {
namespace {

// With its own comments, what apitrace writes to standard error, which is often saved along.
constexpr std::array<std::string_view, 4> kAsides = {"//", "warning:", "apitrace:", "error:"};

// The one problem that no cut can cause.
constexpr std::string_view kTrailingText = "something other than a result follows it";

void RemoveColours(std::string_view line, std::string& plain) {
  plain.clear();
  for (size_t at = 0; (at = line.find("\x1b[")) != std::string_view::npos;) {
    plain.append(line.substr(0, at));
    line.remove_prefix(std::min(line.find('m', at), line.size() - 1) + 1);
  }
  plain.append(line);
}

template <typename Integer>
bool TakeNumber(std::string_view& text, Integer& value, int base) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  if (error != std::errc()) return false;
  text = Trimmed(text.substr(static_cast<size_t>(end - text.data())));
  return true;
}

// The index of the first `sign` that is outside all strings and brackets; the size if none is.
size_t FindOutside(std::string_view text, char sign) {
  Nesting nesting;
  const auto is_it = [&](char character) {
    nesting.Pass(character);
    return character == sign && nesting.outside();
  };
  return static_cast<size_t>(std::ranges::find_if(text, is_it) - text.begin());
}

std::string TooLongMessage() {
  return fmt::format("the call is longer than the limit of {} MiB", kMaxRecordBytes >> 20U);
}

}  // namespace

const Record* DumpReader::Next() {
  std::string_view line;
  if (!NextStart(line)) return nullptr;
  const int64_t first_line = line_number();
  record_.place = {.line = first_line};
  text_ = line;
  const std::string_view problem = ReadStrings() ? Parse() : "a string is not closed";
  if (mistake_) return nullptr;
  if (problem.empty()) {
    any_record_ = true;
    return &record_;
  }
  const bool begins_well = record_.place.call >= 0 || any_record_;
  if (begins_well && problem != kTrailingText && !NextStart(line) && !mistake_) {
    cut_ = {first_line, record_.place.call >= 0
                            ? fmt::format("the recording is cut off in call {}", record_.place.call)
                            : "the recording is cut off in this call"};
  } else {
    mistake_ = {first_line,
                fmt::format("this is not a call as apitrace dump prints it, since {}: {}", problem,
                            script::Excerpt(text_))};
  }
  return nullptr;
}

bool DumpReader::NextLine(std::string_view& line) {
  using Status = script::LineReader::Status;
  const Status status = lines_.Next(line);
  if (status == Status::kTooLong) mistake_ = {line_number(), TooLongMessage()};
  if (status == Status::kUnreadable) mistake_ = {0, "it cannot be read"};
  if (status != Status::kLine) return false;
  if (line.find('\x1b') != std::string_view::npos) {
    RemoveColours(line, plain_line_);
    line = plain_line_;
  }
  return true;
}

bool DumpReader::NextStart(std::string_view& line) {
  for (bool in_backtrace = false; NextLine(line);) {
    line = Trimmed(line);
    in_backtrace = in_backtrace || line == "Backtrace:";
    const auto begins_it = [line](std::string_view aside) { return line.starts_with(aside); };
    if (line.empty() || std::ranges::any_of(kAsides, begins_it)) continue;
    if (!in_backtrace || script::IsDigit(line.front())) return true;
  }
  return false;
}

bool DumpReader::ReadStrings() {
  Nesting nesting;
  for (size_t scanned = 0;;) {
    for (; scanned < text_.size(); ++scanned) nesting.Pass(text_[scanned]);
    if (!nesting.in_string()) return true;
    std::string_view line;
    if (!NextLine(line)) break;
    if (text_.size() + line.size() >= kMaxRecordBytes) {
      mistake_ = {record_.place.line, TooLongMessage()};
      break;
    }
    text_.append("\n").append(line);
  }
  Parse();  // For the call's number.
  return false;
}

std::string_view DumpReader::Parse() {
  std::string_view rest = text_;
  if (script::IsDigit(rest.front()) && !TakeNumber(rest, record_.place.call, 10))
    return "its number is too large";
  record_.thread.reset();
  if (rest.starts_with('@')) {
    rest.remove_prefix(1);
    if (!TakeNumber(rest, record_.thread.emplace(), 16)) return "no thread follows the @";
  }
  // Other interfaces than GL's have classes.
  const auto is_in_name = [](char each) { return script::IsNameCharacter(each) || each == ':'; };
  record_.name = {rest.begin(), std::ranges::find_if_not(rest, is_in_name)};
  rest.remove_prefix(record_.name.size());
  if (record_.name.empty() || !rest.starts_with('(')) return "it has no name and bracket";
  const size_t close = FindOutside(rest, ')');
  if (close == rest.size()) return "its bracket is not closed";
  SplitList(rest.substr(1, close - 1), record_.arguments);

  rest = Trimmed(rest.substr(close + 1));
  const std::string_view comment = rest.substr(FindOutside(rest, '/'));
  rest.remove_suffix(comment.size());
  if (!rest.empty() && !rest.starts_with('=')) return kTrailingText;
  record_.result = Trimmed(rest.substr(rest.empty() ? 0 : 1));
  if (!rest.empty() && record_.result.empty()) return "its result is missing";
  record_.fake = comment.find("fake") != std::string_view::npos;
  record_.incomplete = comment.find("incomplete") != std::string_view::npos;
  return {};
}

}  // namespace texgate::trace
