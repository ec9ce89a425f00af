// A small file, read whole, and the places in it.
#ifndef TEXGATE_TOOLS_PROFILE_TEXT_FILE_H_
#define TEXGATE_TOOLS_PROFILE_TEXT_FILE_H_

#include <cstddef>
#include <istream>
#include <string>
#include <string_view>
#include <vector>

#include "tools/script/problem.h"

namespace texgate::profile {

inline constexpr size_t kMaxFileBytes = size_t{1} << 20U;  // As UTF-8, with one byte a line end.

class TextFile {
 public:
  explicit TextFile(std::string_view name) : name_(script::Printable(name)) {}

  // Takes any encoding and line ends that a script may have.
  [[nodiscard]] script::Failure Read(std::istream& input);

  // Those that are not blank, without their comments, from `#` or `//` on. They point into the
  // file.
  std::vector<std::string_view> Lines() const;
  // The comments that follow that one directly, without their marks.
  std::vector<std::string_view> CommentsAfter(std::string_view comment) const;

  // "name:line:column" for a part of a line, and the name alone for a null view.
  std::string Locate(std::string_view where) const;

 private:
  std::string name_;
  std::string text_;
};

// Why the file could not be opened or read, from errno.
script::Problem Unreadable();

// Removes from `text` its first run of letters, digits and underscores, with all before it, and
// returns the run. Empty if there is none.
std::string_view TakeWord(std::string_view& text);

}  // namespace texgate::profile

#endif  // TEXGATE_TOOLS_PROFILE_TEXT_FILE_H_
