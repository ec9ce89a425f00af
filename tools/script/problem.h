// What is wrong with a line of a script, and how a user's text is quoted in saying so.
#ifndef TEXGATE_TOOLS_SCRIPT_PROBLEM_H_
#define TEXGATE_TOOLS_SCRIPT_PROBLEM_H_

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace texgate::script {

struct Problem {
  std::string_view where;  // A part of the line, perhaps empty.
  std::string message;
};

// Empty if all went well.
using Failure = std::optional<Problem>;

// Writes control characters and bytes that are not UTF-8 as \xNN, so that it stays on one line.
std::string Printable(std::string_view text);

// Printable, and cut short if it is long.
std::string Excerpt(std::string_view text);

// "; did you mean X?", or nothing if no known name is near.
std::string DidYouMean(std::string_view name, std::span<const std::string_view> known);

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_PROBLEM_H_
