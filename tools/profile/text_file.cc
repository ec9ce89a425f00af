#include "tools/profile/text_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>

#include "tools/script/characters.h"
#include "tools/script/line_reader.h"
#include "tools/text/phrases.h"

namespace texgate::profile {
namespace {

// The marks may stand inside a word, such as a URL.
std::string_view WithoutComment(std::string_view line) {
  for (size_t i = 0; i < line.size(); ++i) {
    const bool begins_word = i == 0 || line[i - 1] == ' ' || line[i - 1] == '\t';
    if (begins_word && (line[i] == '#' || line.substr(i).starts_with("//")))
      return line.substr(0, i);
  }
  return line;
}

}  // namespace

script::Failure TextFile::Read(std::istream& input) {
  using Status = script::LineReader::Status;
  script::LineReader reader(input);
  errno = 0;
  for (std::string_view line;;) {
    const Status status = reader.Next(line);
    if (status == Status::kEnd) return std::nullopt;
    if (status == Status::kUnreadable) return Unreadable();
    if (status == Status::kTooLong || text_.size() + line.size() > kMaxFileBytes) {
      return script::Problem{
          {}, fmt::format("is larger than a profile's limit of {} MiB", kMaxFileBytes >> 20U)};
    }
    // A C string may have been written out with its terminator.
    if (line.ends_with('\0')) line.remove_suffix(1);
    if (line.find('\0') != std::string_view::npos) {
      return script::Problem{
          {}, fmt::format("is not a text file: line {} has a NUL byte", reader.line_number())};
    }
    text_.append(line).push_back('\n');
  }
}

std::vector<std::string_view> TextFile::Lines() const {
  std::vector<std::string_view> lines;
  for (std::string_view rest = text_; !rest.empty(); rest.remove_prefix(rest.find('\n') + 1)) {
    std::string_view line = rest.substr(0, rest.find('\n'));
    script::SkipBlanks(line);
    line = WithoutComment(line);
    if (!line.empty()) lines.push_back(line);
  }
  return lines;
}

std::vector<std::string_view> TextFile::CommentsAfter(std::string_view comment) const {
  std::vector<std::string_view> comments;
  std::string_view rest = text_;
  rest.remove_prefix(std::min(rest.find(comment), rest.size()));
  while (!rest.empty()) {
    rest.remove_prefix(rest.find('\n') + 1);
    if (!rest.starts_with("//")) break;
    comments.push_back(rest.substr(2, rest.find('\n') - 2));
  }
  return comments;
}

std::string TextFile::Locate(std::string_view where) const {
  if (where.data() == nullptr) return name_;
  const std::string_view before(text_.data(), where.data());
  return fmt::format("{}:{}:{}", name_, 1 + std::count(before.begin(), before.end(), '\n'),
                     1 + script::CountCharacters(before.substr(before.rfind('\n') + 1)));
}

script::Problem Unreadable() { return {{}, "cannot be read: " + CauseOfFailure()}; }

std::string_view TakeWord(std::string_view& text) {
  while (!text.empty() && !script::IsNameCharacter(text.front())) {
    // In a quoted string, the letter of \n is no part of the next name.
    const bool escape = text.starts_with("\\n") || text.starts_with("\\t");
    text.remove_prefix(escape ? 2 : 1);
  }
  const std::string_view word(text.begin(),
                              std::find_if_not(text.begin(), text.end(), script::IsNameCharacter));
  text.remove_prefix(word.size());
  return word;
}

}  // namespace texgate::profile
