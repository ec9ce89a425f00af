#include "formats/codecs/shared_exponent.h"

#include <algorithm>
#include <cmath>

#include "formats/codecs/fixed_point.h"

namespace texgate {
namespace {

constexpr int kMantissaBits = 9;
constexpr int kExponentShift = 3 * kMantissaBits;
constexpr int kBias = 15;
constexpr int kMaxExponent = 31;
constexpr double kLargest = LowBits(kMantissaBits) << (kMaxExponent - kBias - kMantissaBits);

// std::round is floor(x + 0.5) here, without the rounding error of the sum.
uint32_t Mantissa(double component, int exponent) {
  return static_cast<uint32_t>(std::round(std::ldexp(component, kBias + kMantissaBits - exponent)));
}

}  // namespace

Texel DecodeSharedExponent(uint32_t code) {
  const int scale = static_cast<int>(code >> kExponentShift) - kBias - kMantissaBits;
  const auto component = [&](int index) {
    return std::ldexp(DecodeUint(code >> (index * kMantissaBits), kMantissaBits), scale);
  };
  return {component(0), component(1), component(2), 1};
}

uint32_t EncodeSharedExponent(const Texel& color) {
  const double red = Saturate(color[0], 0, kLargest);
  const double green = Saturate(color[1], 0, kLargest);
  const double blue = Saturate(color[2], 0, kLargest);
  const double brightest = std::max({red, green, blue});
  if (brightest == 0) return 0;
  int exponent = std::max(-kBias - 1, std::ilogb(brightest)) + 1 + kBias;
  if (Mantissa(brightest, exponent) > LowBits(kMantissaBits)) ++exponent;
  return Mantissa(red, exponent) | Mantissa(green, exponent) << kMantissaBits |
         Mantissa(blue, exponent) << (2 * kMantissaBits) |
         static_cast<uint32_t>(exponent) << kExponentShift;
}

}  // namespace texgate
