#include "tools/glsl/expression.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace texgate::glsl {
namespace {

constexpr size_t kMostTokens = 512;  // Which also bounds the recursion.

struct Operator {
  Token sign;
  int precedence;
  int64_t (*apply)(int64_t, int64_t);
};

// clang-format off
constexpr auto kOperators = std::to_array<Operator>({
    {"||", 1, [](int64_t a, int64_t b) -> int64_t { return a != 0 || b != 0 ? 1 : 0; }},
    {"&&", 2, [](int64_t a, int64_t b) -> int64_t { return a != 0 && b != 0 ? 1 : 0; }},
    {"|",  3, [](int64_t a, int64_t b) { return a | b; }},
    {"^",  4, [](int64_t a, int64_t b) { return a ^ b; }},
    {"&",  5, [](int64_t a, int64_t b) { return a & b; }},
    {"==", 6, [](int64_t a, int64_t b) -> int64_t { return a == b ? 1 : 0; }},
    {"!=", 6, [](int64_t a, int64_t b) -> int64_t { return a != b ? 1 : 0; }},
    {"<",  7, [](int64_t a, int64_t b) -> int64_t { return a < b ? 1 : 0; }},
    {">",  7, [](int64_t a, int64_t b) -> int64_t { return a > b ? 1 : 0; }},
    {"<=", 7, [](int64_t a, int64_t b) -> int64_t { return a <= b ? 1 : 0; }},
    {">=", 7, [](int64_t a, int64_t b) -> int64_t { return a >= b ? 1 : 0; }},
    {"<<", 8, [](int64_t a, int64_t b) { return a << (b & 31); }},
    {">>", 8, [](int64_t a, int64_t b) { return a >> (b & 31); }},
    {"+",  9, [](int64_t a, int64_t b) { return a + b; }},
    {"-",  9, [](int64_t a, int64_t b) { return a - b; }},
    {"*", 10, [](int64_t a, int64_t b) { return a * b; }},
    {"/", 10, [](int64_t a, int64_t b) { return a / b; }},
    {"%", 10, [](int64_t a, int64_t b) { return a % b; }},
});
// clang-format on

Constant Literal(Token token) {
  if (token.ends_with('u') || token.ends_with('U')) token.remove_suffix(1);
  const bool hexadecimal = token.starts_with("0x") || token.starts_with("0X");
  const int base = token.starts_with('0') ? 8 : 10;
  if (hexadecimal) token.remove_prefix(2);
  uint32_t value = 0;
  const char* end = token.data() + token.size();
  const auto [stop, error] = std::from_chars(token.data(), end, value, hexadecimal ? 16 : base);
  return error == std::errc() && stop == end ? Constant(static_cast<int32_t>(value)) : std::nullopt;
}

// NOLINTBEGIN(misc-no-recursion): bounded by kMostTokens.
struct Parser {
  Token Take() { return at < tokens.size() ? tokens[at++] : ";"; }

  Constant Operand() {
    const Token token = Take();
    if (token == "(") {
      const Constant inner = Binary(1);
      return Take() == ")" ? inner : std::nullopt;
    }
    if (token != "!" && token != "-" && token != "+" && token != "~")
      return IsName(token) ? value_of(token) : Literal(token);
    const Constant value = Operand();
    if (!value || token == "+") return value;
    if (token == "!") return *value == 0 ? 1 : 0;
    return static_cast<int32_t>(token == "-" ? -int64_t{*value} : ~*value);
  }

  Constant Binary(int least_precedence) {
    Constant left = Operand();
    while (left && at < tokens.size()) {
      const auto* next = std::ranges::find(kOperators, tokens[at], &Operator::sign);
      if (next == kOperators.end() || next->precedence < least_precedence) break;
      ++at;
      const Constant right = Binary(next->precedence + 1);
      if (!right || (*right == 0 && (next->sign == "/" || next->sign == "%"))) return std::nullopt;
      left = static_cast<int32_t>(next->apply(*left, *right));
    }
    return left;
  }

  Tokens tokens;
  absl::FunctionRef<Constant(Token)> value_of;
  size_t at = 0;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

Constant Evaluate(Tokens expression, absl::FunctionRef<Constant(Token name)> value_of) {
  if (expression.size() > kMostTokens) return std::nullopt;
  Parser parser = {expression, value_of};
  const Constant value = parser.Binary(1);
  return parser.at == expression.size() ? value : std::nullopt;
}

}  // namespace texgate::glsl
