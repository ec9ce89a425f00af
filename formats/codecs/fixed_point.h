// Integers and normalized fixed-point numbers of 1 to 32 bits: ES 3.0 section 2.1.6.
#ifndef TEXGATE_FORMATS_CODECS_FIXED_POINT_H_
#define TEXGATE_FORMATS_CODECS_FIXED_POINT_H_

#include <cstdint>

namespace texgate {

constexpr uint32_t LowBits(int bits) { return static_cast<uint32_t>((uint64_t{1} << bits) - 1); }

// Like std::clamp, but NaN becomes 0.
double Saturate(double value, double low = 0, double high = 1);

// A code occupies the low `bits` bits, in two's complement if it is signed.
double DecodeUnorm(uint32_t code, int bits);
double DecodeSnorm(uint32_t code, int bits);
double DecodeUint(uint32_t code, int bits);
double DecodeInt(uint32_t code, int bits);

// Each saturates, then rounds to nearest, ties to even.
uint32_t EncodeUnorm(double value, int bits);
uint32_t EncodeSnorm(double value, int bits);
uint32_t EncodeUint(double value, int bits);
uint32_t EncodeInt(double value, int bits);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_FIXED_POINT_H_
