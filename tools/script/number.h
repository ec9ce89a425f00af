// Numbers as scripts spell them, before a parameter gives them a type.
#ifndef TEXGATE_TOOLS_SCRIPT_NUMBER_H_
#define TEXGATE_TOOLS_SCRIPT_NUMBER_H_

#include <cstdint>
#include <optional>
#include <string_view>

#include "tools/script/problem.h"

namespace texgate::script {

struct Number {
  static constexpr Number Integer(int64_t value) {
    return {.real = static_cast<double>(value), .integer = value, .whole = true};
  }
  static Number Float(double value);

  // Whether it is a 32-bit integer, be that signed or unsigned.
  constexpr bool fits_32_bits() const { return whole && real >= INT32_MIN && real <= UINT32_MAX; }
  // The nearest float; empty if it is finite and no float is near.
  std::optional<float> AsFloat() const;

  double real = 0;
  int64_t integer = 0;    // Its low 64 bits, if it is whole.
  bool whole = false;     // An integer of at most 64 bits, however it was spelled.
  bool floating = false;  // Spelled or stored as a float.
};

// Reads a whole word: an integer, a float, `inf`, `nan` or the name of a token.
[[nodiscard]] Failure ParseNumber(std::string_view word, Number& number);

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_NUMBER_H_
