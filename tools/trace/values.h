// The values in the text of `apitrace dump`.
#ifndef TEXGATE_TOOLS_TRACE_VALUES_H_
#define TEXGATE_TOOLS_TRACE_VALUES_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tools/script/number.h"

namespace texgate::trace {

// Follows strings and brackets, a character at a time.
class Nesting {
 public:
  void Pass(char character);

  bool in_string() const { return in_string_; }
  bool outside() const { return !in_string_ && depth_ <= 0; }

 private:
  int64_t depth_ = 0;
  bool in_string_ = false;
  bool escaped_ = false;
};

std::string_view Trimmed(std::string_view text);

// Splits "a = 1, b = {2, 3}" into "1" and "{2, 3}".
void SplitList(std::string_view list, std::vector<std::string_view>& values);

// Of "&1" or "{1, 2}". Empty for any other value.
std::optional<std::vector<std::string_view>> ElementsOf(std::string_view value);

// Of a number, NULL, a truth value, or GL's tokens joined by "|". Empty for any other value.
std::optional<script::Number> NumberOf(std::string_view value);

// That, or the first element's.
std::optional<int64_t> IntegerOf(std::string_view value);

// The strings in the value, joined.
std::string TextOf(std::string_view value);

// What follows the first name that starts so, in a list of attributes; empty if there is none.
std::string_view AttributeIn(std::string_view list, std::string_view prefix);

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_VALUES_H_
