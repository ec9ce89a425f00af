#include "formats/codecs/small_float.h"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <string>

namespace texgate {
namespace {

using Limits = std::numeric_limits<double>;

struct Case {
  const char* name;
  SmallFloat type;
  uint32_t mantissas;
  uint32_t codes;
  double largest;
};

class SmallFloatTest : public testing::TestWithParam<Case> {
 protected:
  static double Decode(uint32_t code) { return DecodeSmallFloat(GetParam().type, code); }
  static uint32_t Encode(double value) { return EncodeSmallFloat(GetParam().type, value); }
  static uint32_t InfinityCode() { return 31 * GetParam().mantissas; }

  // ES 3.0 sections 2.1.2 to 2.1.4.
  static double Specified(uint32_t code) {
    const uint32_t mantissas = GetParam().mantissas;
    const double sign = code >= 32 * mantissas ? -1 : 1;
    const uint32_t exponent = code / mantissas % 32;
    const double fraction = static_cast<double>(code % mantissas) / mantissas;
    if (exponent == 0) return sign * std::pow(2, -14) * fraction;
    if (exponent < 31) return sign * std::pow(2, exponent - 15.0) * (1 + fraction);
    return fraction == 0 ? sign * Limits::infinity() : Limits::quiet_NaN();
  }
};

TEST_P(SmallFloatTest, EveryCodeDecodesAsSpecified) {
  for (uint32_t code = 0; code < GetParam().codes; ++code) {
    const double expected = Specified(code);
    const double actual = Decode(code);
    ASSERT_TRUE(std::isnan(expected)
                    ? std::isnan(actual)
                    : actual == expected && std::signbit(actual) == std::signbit(expected))
        << code << " gives " << actual << ", not " << expected;
  }
}

TEST_P(SmallFloatTest, EveryCodeSurvivesARoundTrip) {
  for (uint32_t code = 0; code < GetParam().codes; ++code) {
    const uint32_t again = Encode(Decode(code));
    ASSERT_TRUE(std::isnan(Specified(code)) ? std::isnan(Specified(again)) : again == code) << code;
  }
}

// The doubles next to a midpoint would be rounded onto it by a detour through float.
TEST_P(SmallFloatTest, EveryMidpointRoundsToEvenAndItsNeighboursToNearest) {
  for (uint32_t code = 0; code + 1 < GetParam().codes; ++code) {
    const double inner = Specified(code);
    const double outer = Specified(code + 1);
    if (!std::isfinite(inner) || !std::isfinite(outer)) continue;
    const double midpoint = (inner + outer) / 2;
    ASSERT_EQ(Encode(midpoint), code + code % 2);
    ASSERT_EQ(Encode(std::nextafter(midpoint, inner)), code);
    ASSERT_EQ(Encode(std::nextafter(midpoint, outer)), code + 1);
  }
}

TEST_P(SmallFloatTest, FiniteValuesStayFinite) {
  const double largest = GetParam().largest;
  for (const double value : {largest, largest + 1, 65535.0, 65536.0, 1e9, Limits::max()}) {
    EXPECT_EQ(Decode(Encode(value)), largest) << value;
    EXPECT_EQ(Decode(Encode(-value)), GetParam().type.has_sign ? -largest : 0) << value;
  }
  EXPECT_EQ(Encode(Limits::denorm_min()), 0);
}

TEST_P(SmallFloatTest, InfinityAndNanStay) {
  EXPECT_EQ(Encode(Limits::infinity()), InfinityCode());
  EXPECT_EQ(Decode(Encode(-Limits::infinity())),
            GetParam().type.has_sign ? -Limits::infinity() : 0);
  EXPECT_TRUE(std::isnan(Specified(Encode(-Limits::quiet_NaN()))));
  EXPECT_LT(Encode(-Limits::quiet_NaN()), GetParam().codes);
  EXPECT_EQ(Encode(-0.0), GetParam().type.has_sign ? 0x8000 : 0);
}

INSTANTIATE_TEST_SUITE_P(All, SmallFloatTest,
                         testing::Values(Case{"Half", kHalf, 1024, 65536, 65504},
                                         Case{"Eleven", kUnsignedFloat11, 64, 2048, 65024},
                                         Case{"Ten", kUnsignedFloat10, 32, 1024, 64512}),
                         [](const auto& test) { return std::string(test.param.name); });

}  // namespace
}  // namespace texgate
