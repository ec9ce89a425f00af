#include "formats/codecs/srgb.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>

#include "formats/codecs/fixed_point.h"

namespace texgate {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

TEST(SrgbTest, BothSegmentsConvertAndAlphaStays) {
  const Texel encoded = {0.02584, 0.5, 1, 0.5};
  const Texel linear = {0.002, 0.214041, 1, 0.5};
  EXPECT_THAT(SrgbToLinear(encoded), Pointwise(DoubleNear(1e-6), linear));
  EXPECT_THAT(LinearToSrgb(linear), Pointwise(DoubleNear(1e-5), encoded));
}

TEST(SrgbTest, EveryByteSurvivesARoundTrip) {
  for (uint32_t code = 0; code < 256; ++code) {
    ASSERT_EQ(EncodeUnorm(LinearToSrgb(SrgbToLinear({DecodeUnorm(code, 8)}))[0], 8), code);
  }
}

TEST(SrgbTest, EncodingClampsColors) {
  EXPECT_EQ(LinearToSrgb({-1, 2, std::nan(""), 3}), (Texel{0, 1, 0, 3}));
}

}  // namespace
}  // namespace texgate
