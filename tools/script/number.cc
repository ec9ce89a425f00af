#include "tools/script/number.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <system_error>

#include "tools/script/characters.h"
#include "tools/script/known_names.h"

namespace texgate::script {
namespace {

// Like from_chars, but all of the text must be the number.
template <typename T, typename... Base>
std::errc ParseAll(std::string_view text, T& value, Base... base) {
  const char* end = text.data() + text.size();
  const std::from_chars_result result = std::from_chars(text.data(), end, value, base...);
  return result.ptr == end ? result.ec : std::errc::invalid_argument;
}

std::errc ParseInteger(std::string_view digits, int base, bool negative, Number& number) {
  uint64_t magnitude = 0;
  if (const std::errc error = ParseAll(digits, magnitude, base); error != std::errc()) return error;
  const auto real = static_cast<double>(magnitude);
  number = {.real = negative ? -real : real,
            .integer = static_cast<int64_t>(negative ? 0 - magnitude : magnitude),
            .whole = !negative || magnitude <= uint64_t{1} << 63U};
  return {};
}

std::errc ParseLiteral(std::string_view text, Number& number) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  if (text.starts_with("0x") || text.starts_with("0X")) {
    return ParseInteger(text.substr(2), 16, negative, number);
  }
  if (ParseInteger(text, 10, negative, number) == std::errc()) return {};
  if (text.starts_with('-')) return std::errc::invalid_argument;

  const bool has_suffix = text.size() > 1 && (text.back() == 'f' || text.back() == 'F') &&
                          (IsDigit(text.front()) || text.front() == '.');
  if (has_suffix) text.remove_suffix(1);
  double real = 0;
  const std::errc error = ParseAll(text, real);
  number = Number::Float(negative ? -real : real);
  return error;
}

}  // namespace

Number Number::Float(double value) {
  const bool whole = std::abs(value) < 0x1p63 && value == std::trunc(value);
  return {value, whole ? static_cast<int64_t>(value) : 0, whole, true};
}

std::optional<float> Number::AsFloat() const {
  if (!std::isfinite(real)) return static_cast<float>(real);
  constexpr double kRoundsToInfinity = 0x1.FFFFFFp127;
  if (std::abs(real) >= kRoundsToInfinity) return std::nullopt;
  constexpr double kLargest = std::numeric_limits<float>::max();
  return static_cast<float>(std::clamp(real, -kLargest, kLargest));
}

Failure ParseNumber(std::string_view word, Number& number) {
  const bool named = !word.empty() && IsNameCharacter(word.front()) && !IsDigit(word.front());
  if (const std::optional<int64_t> token = named ? FindToken(word) : std::nullopt) {
    number = Number::Integer(*token);
    return std::nullopt;
  }
  const std::errc error = ParseLiteral(word, number);
  if (error == std::errc()) return std::nullopt;
  if (named) return Problem{word, UnknownTokenMessage(word)};
  const bool is_number = error == std::errc::result_out_of_range;
  return Problem{word, fmt::format("'{}' is {}", Excerpt(word),
                                   is_number ? "out of the range of any type" : "not a number")};
}

}  // namespace texgate::script
