#include "formats/codecs/small_float.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace texgate {
namespace {

constexpr int kExponentBits = 5;
constexpr int kBias = 15;
constexpr int kMinExponent = 1 - kBias;
constexpr uint32_t kSpecialExponent = (1U << kExponentBits) - 1;

constexpr uint32_t SignBit(SmallFloat type) {
  return type.has_sign ? 1U << (type.mantissa_bits + kExponentBits) : 0;
}

double DecodeMagnitude(int mantissa_bits, uint32_t code) {
  const uint32_t leading_one = 1U << mantissa_bits;
  const uint32_t mantissa = code & (leading_one - 1);
  const uint32_t exponent = (code >> mantissa_bits) & kSpecialExponent;
  if (exponent == kSpecialExponent) {
    using Limits = std::numeric_limits<double>;
    return mantissa == 0 ? Limits::infinity() : Limits::quiet_NaN();
  }
  if (exponent == 0) return std::ldexp(mantissa, kMinExponent - mantissa_bits);
  return std::ldexp(leading_one + mantissa, static_cast<int>(exponent) - kBias - mantissa_bits);
}

uint32_t EncodeMagnitude(int mantissa_bits, double magnitude) {
  const uint32_t infinity = kSpecialExponent << mantissa_bits;
  if (std::isnan(magnitude)) return infinity | 1U << (mantissa_bits - 1);
  if (std::isinf(magnitude)) return infinity;
  if (magnitude == 0) return 0;
  const int exponent = std::max(std::ilogb(magnitude), kMinExponent);
  const auto significand =
      static_cast<uint32_t>(std::nearbyint(std::ldexp(magnitude, mantissa_bits - exponent)));
  // The sum carries the leading one, and any overflow from rounding, into the exponent.
  const uint32_t code =
      (static_cast<uint32_t>(exponent - kMinExponent) << mantissa_bits) + significand;
  return std::min(code, infinity - 1);
}

}  // namespace

double DecodeSmallFloat(SmallFloat type, uint32_t code) {
  const double magnitude = DecodeMagnitude(type.mantissa_bits, code);
  return (code & SignBit(type)) != 0 ? -magnitude : magnitude;
}

uint32_t EncodeSmallFloat(SmallFloat type, double value) {
  if (!type.has_sign && value < 0) return 0;
  const uint32_t sign = std::signbit(value) ? SignBit(type) : 0;
  return sign | EncodeMagnitude(type.mantissa_bits, std::abs(value));
}

}  // namespace texgate
