// The 16-, 11- and 10-bit floats of ES 3.0 sections 2.1.2 to 2.1.4.
#ifndef TEXGATE_FORMATS_CODECS_SMALL_FLOAT_H_
#define TEXGATE_FORMATS_CODECS_SMALL_FLOAT_H_

#include <cstdint>

namespace texgate {

// All three have five bits of exponent.
struct SmallFloat {
  int mantissa_bits = 0;
  bool has_sign = false;
};

inline constexpr SmallFloat kHalf = {.mantissa_bits = 10, .has_sign = true};
inline constexpr SmallFloat kUnsignedFloat11 = {.mantissa_bits = 6};
inline constexpr SmallFloat kUnsignedFloat10 = {.mantissa_bits = 5};

double DecodeSmallFloat(SmallFloat type, uint32_t code);

// Rounds to nearest, ties to even. A finite value stays finite, and a NaN loses its payload.
uint32_t EncodeSmallFloat(SmallFloat type, double value);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_SMALL_FLOAT_H_
