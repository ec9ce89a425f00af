#include "formats/codecs/fixed_point.h"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>

namespace texgate {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

TEST(FixedPointTest, EveryUnormCodeFollowsEquation21AndReturns) {
  for (const int bits : {1, 2, 4, 5, 6, 8, 10, 16}) {
    for (uint32_t code = 0; code < 1U << bits; ++code) {
      const double value = code / (std::pow(2, bits) - 1);
      ASSERT_EQ(DecodeUnorm(code, bits), value);
      ASSERT_EQ(EncodeUnorm(value, bits), code);
    }
  }
}

TEST(FixedPointTest, EverySnormByteFollowsEquation22AndReturns) {
  for (int number = -127; number <= 127; ++number) {
    const auto code = static_cast<uint8_t>(number);
    ASSERT_EQ(DecodeSnorm(code, 8), number / 127.0);
    ASSERT_EQ(EncodeSnorm(number / 127.0, 8), code);
  }
  EXPECT_EQ(DecodeSnorm(0x80, 8), -1);
}

TEST(FixedPointTest, WideCodesReturn) {
  for (const uint32_t code : {1U, 0x7FFF'FFFFU, 0x8000'0001U, 0xDEAD'BEEFU, 0xFFFF'FFFFU}) {
    EXPECT_EQ(EncodeUnorm(DecodeUnorm(code, 32), 32), code);
    EXPECT_EQ(EncodeSnorm(DecodeSnorm(code, 32), 32), code);
    EXPECT_EQ(EncodeUint(DecodeUint(code, 32), 32), code);
    EXPECT_EQ(EncodeInt(DecodeInt(code, 32), 32), code);
  }
}

TEST(FixedPointTest, TiesGoToEven) {
  EXPECT_EQ(EncodeUnorm(0.5, 1), 0);
  EXPECT_EQ(EncodeUnorm(0.5, 8), 128);
  EXPECT_EQ(EncodeSnorm(-0.5, 8), 0xC0);
  EXPECT_EQ(EncodeUint(2.5, 8), 2);
  EXPECT_EQ(EncodeInt(-3.5, 8), 0xFC);
}

TEST(FixedPointTest, TheProductIsRoundedOnlyOnce) {
  for (uint32_t code = 0; code < 255; ++code) {
    // Near the midpoint, but on one side of it, which exact integers tell.
    const double value = (code + 0.5) / 255;
    int exponent = 0;
    const auto significand = static_cast<uint64_t>(std::ldexp(std::frexp(value, &exponent), 53));
    const bool above = significand * 255 >= uint64_t{2 * code + 1} << (52 - exponent);
    ASSERT_EQ(EncodeUnorm(value, 8), above ? code + 1 : code);
  }
}

TEST(FixedPointTest, ValuesOutOfRangeSaturate) {
  for (const double huge : {5e9, 1e300, kInfinity}) {
    EXPECT_EQ(EncodeUnorm(huge, 24), 0xFF'FFFF);
    EXPECT_EQ(EncodeUnorm(-huge, 32), 0);
    EXPECT_EQ(EncodeSnorm(-huge, 16), 0x8001);
    EXPECT_EQ(EncodeUint(huge, 32), 0xFFFF'FFFF);
    EXPECT_EQ(EncodeInt(huge, 32), 0x7FFF'FFFF);
    EXPECT_EQ(EncodeInt(-huge, 32), 0x8000'0000);
  }
}

TEST(FixedPointTest, NanBecomesZero) {
  for (const auto encode : {EncodeUnorm, EncodeSnorm, EncodeUint, EncodeInt}) {
    EXPECT_EQ(encode(std::nan(""), 32), 0);
  }
}

}  // namespace
}  // namespace texgate
