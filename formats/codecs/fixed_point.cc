#include "formats/codecs/fixed_point.h"

#include <algorithm>
#include <cmath>

namespace texgate {
namespace {

// The integer nearest to the exact product.
double RoundedProduct(double value, double scale) {
  const double product = value * scale;
  const double rounded = std::nearbyint(product);
  if (std::abs(product - rounded) != 0.5) return rounded;
  // The multiplication may have rounded its result onto this tie.
  const double error = std::fma(value, scale, -product);
  return error == 0 ? rounded : product + std::copysign(0.5, error);
}

uint32_t ToCode(double integer, int bits) {
  return static_cast<uint32_t>(static_cast<int64_t>(integer)) & LowBits(bits);
}

}  // namespace

double Saturate(double value, double low, double high) {
  return std::isnan(value) ? 0 : std::clamp(value, low, high);
}

double DecodeUnorm(uint32_t code, int bits) { return DecodeUint(code, bits) / LowBits(bits); }

double DecodeSnorm(uint32_t code, int bits) {
  return std::max(DecodeInt(code, bits) / LowBits(bits - 1), -1.0);
}

double DecodeUint(uint32_t code, int bits) { return code & LowBits(bits); }

double DecodeInt(uint32_t code, int bits) {
  const int unused_bits = 32 - bits;
  return static_cast<int32_t>(code << unused_bits) >> unused_bits;
}

uint32_t EncodeUnorm(double value, int bits) {
  return ToCode(RoundedProduct(Saturate(value), LowBits(bits)), bits);
}

uint32_t EncodeSnorm(double value, int bits) {
  return ToCode(RoundedProduct(Saturate(value, -1, 1), LowBits(bits - 1)), bits);
}

uint32_t EncodeUint(double value, int bits) {
  return ToCode(std::nearbyint(Saturate(value, 0, LowBits(bits))), bits);
}

uint32_t EncodeInt(double value, int bits) {
  const double largest = LowBits(bits - 1);
  return ToCode(std::nearbyint(Saturate(value, -largest - 1, largest)), bits);
}

}  // namespace texgate
