#include "formats/codecs/shared_exponent.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <random>

namespace texgate {
namespace {

constexpr uint32_t Pack(uint32_t red, uint32_t green, uint32_t blue, uint32_t exponent) {
  return red | green << 9 | blue << 18 | exponent << 27;
}

// ES 3.0 section 3.8.3.2, step by step. It is exact for components that are floats.
uint32_t Specified(Texel color) {
  for (double& value : color) value = std::max(0.0, std::min(511.0 / 512 * 65536, value));
  const double brightest = std::max({color[0], color[1], color[2]});
  double exponent = std::max(-16.0, std::floor(std::log2(brightest))) + 16;
  const auto mantissa = [&](double value) {
    return static_cast<uint32_t>(std::floor(value / std::pow(2, exponent - 24) + 0.5));
  };
  if (mantissa(brightest) == 512) exponent += 1;
  return Pack(mantissa(color[0]), mantissa(color[1]), mantissa(color[2]),
              static_cast<uint32_t>(exponent));
}

TEST(SharedExponentTest, EveryMantissaAndExponentDecodesAndKeepsItsValue) {
  for (uint32_t exponent = 0; exponent < 32; ++exponent) {
    const double unit = std::pow(2, exponent - 24.0);
    for (uint32_t red = 0; red < 512; ++red) {
      const uint32_t green = red / 2;
      const uint32_t blue = red * 7 % 512;
      const Texel expected = {red * unit, green * unit, blue * unit, 1};
      ASSERT_EQ(DecodeSharedExponent(Pack(red, green, blue, exponent)), expected);
      ASSERT_EQ(DecodeSharedExponent(EncodeSharedExponent(expected)), expected);
    }
  }
}

TEST(SharedExponentTest, EveryMidpointEncodesAsSpecified) {
  for (int scale = -25; scale <= 8; ++scale) {
    for (int mantissa = 0; mantissa < 512; ++mantissa) {
      const Texel color = {std::ldexp(mantissa + 0.5, scale), std::ldexp(256, scale), 0};
      ASSERT_EQ(EncodeSharedExponent(color), Specified(color)) << mantissa << " at " << scale;
    }
  }
}

TEST(SharedExponentTest, RandomColorsEncodeAsSpecified) {
  std::seed_seq seed = {1};
  std::mt19937 random(seed);
  std::uniform_real_distribution<float> fraction(-0.1F, 1);
  for (int i = 0; i < 20000; ++i) {
    const int scale = i % 48 - 28;
    Texel color = {};
    for (double& value : color) value = std::ldexp(fraction(random), scale);
    ASSERT_EQ(EncodeSharedExponent(color), Specified(color)) << testing::PrintToString(color);
  }
}

TEST(SharedExponentTest, AValueJustShortOfAMidpointRoundsDown) {
  EXPECT_EQ(EncodeSharedExponent({256, std::nextafter(0.5, 0.0), 0.5}), Pack(256, 0, 1, 24));
}

TEST(SharedExponentTest, ValuesOutOfRangeAreClamped) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  EXPECT_EQ(EncodeSharedExponent({kInfinity, std::nan(""), -kInfinity}), Pack(511, 0, 0, 31));
  EXPECT_EQ(EncodeSharedExponent({-1, -0.0, std::nan("")}), 0);
}

}  // namespace
}  // namespace texgate
