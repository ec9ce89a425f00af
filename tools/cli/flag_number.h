// The value of a flag that takes a number.
#ifndef TEXGATE_TOOLS_CLI_FLAG_NUMBER_H_
#define TEXGATE_TOOLS_CLI_FLAG_NUMBER_H_

#include <charconv>
#include <optional>
#include <string_view>

namespace texgate::cli {

// Empty unless all of the text is a number of that type.
template <typename Number>
std::optional<Number> Parse(std::string_view text) {
  Number number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return number;
}

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_FLAG_NUMBER_H_
