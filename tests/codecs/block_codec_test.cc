#include "formats/codecs/block_codec.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <random>
#include <vector>

#include "formats/codecs/block_bits.h"

namespace texgate {
namespace {

using Bytes = std::array<std::byte, 16>;

// Each field is a value and its number of bits.
Bytes Packed(std::initializer_list<std::pair<int, int>> fields) {
  Bytes block = {};
  BitWriter writer(block.data());
  for (const auto& [value, bits] : fields) writer.Put(value, bits);
  return block;
}

Texel Decoded(GLenum format, const Bytes& block, int texel) {
  return DecodeBlockTexel(Format::Sized(format)->layout, block.data(), texel % 4, texel / 4);
}

BlockTexels RoundTrip(GLenum format, const BlockTexels& texels) {
  Bytes block = {};
  block.fill(std::byte{0xFF});
  EncodeBlock(Format::Sized(format)->layout, texels, block.data());
  BlockTexels decoded = {};
  for (size_t i = 0; i < decoded.size(); ++i)
    decoded[i] = Decoded(format, block, static_cast<int>(i));
  return decoded;
}

TEST(BlockCodecTest, OnlyDxt1HasAModeWithBlack) {
  const Bytes dxt1 = Packed({{0x001F, 16}, {0xF800, 16}, {0b11'10, 4}});
  EXPECT_EQ(Decoded(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, dxt1, 0), (Texel{0.5, 0, 0.5, 1}));
  EXPECT_EQ(Decoded(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, dxt1, 1), (Texel{0, 0, 0, 1}));
  EXPECT_EQ(Decoded(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, dxt1, 1), Texel{});
  Bytes dxt3 = Packed({{0x30, 8}});
  std::copy_n(dxt1.begin(), 8, dxt3.begin() + 8);
  EXPECT_EQ(Decoded(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, dxt3, 1), (Texel{2 / 3.0, 0, 1 / 3.0, 0.2}));
}

TEST(BlockCodecTest, RgtcOrdersItsEndpointsByTheirSign) {
  const Bytes block = Packed({{0x80, 8}, {0x7F, 8}, {2, 3}, {6, 3}, {7, 3}});
  EXPECT_DOUBLE_EQ(Decoded(GL_COMPRESSED_RED_RGTC1_EXT, block, 0)[0], (6 * 128 + 127) / 7.0 / 255);
  EXPECT_DOUBLE_EQ(Decoded(GL_COMPRESSED_SIGNED_RED_RGTC1_EXT, block, 0)[0], -0.6);
  EXPECT_EQ(Decoded(GL_COMPRESSED_SIGNED_RED_RGTC1_EXT, block, 1), (Texel{-1, 0, 0, 1}));
  EXPECT_EQ(Decoded(GL_COMPRESSED_SIGNED_RED_RGTC1_EXT, block, 2), (Texel{1, 0, 0, 1}));
}

TEST(BlockCodecTest, ReservedBptcModesAreBlack) {
  EXPECT_EQ(Decoded(GL_COMPRESSED_RGBA_BPTC_UNORM_EXT, Packed({{0, 8}, {-1, 24}}), 0), Texel{});
  for (const int mode : {19, 23, 27, 31}) {
    EXPECT_EQ(Decoded(GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT, Packed({{mode, 5}, {-1, 24}}), 0),
              (Texel{0, 0, 0, 1}));
  }
}

bool IsEncodable(Format format) {
  const Compression compression = format->layout.block.compression;
  return compression >= Compression::kDxt1 && compression <= Compression::kBptc;
}

// Sixteen texels along a random line, no longer than `spread` in any channel.
BlockTexels RandomLine(const Layout& layout, double spread, std::mt19937& random) {
  const double lowest = layout.type == ComponentType::kSnorm ? -1 : 0;
  std::uniform_real_distribution<double> unit(0, 1);
  Texel start = {0, 0, 0, 1};
  Texel step = {};
  for (size_t i = 0; i < 4; ++i) {
    if (layout.color[i] <= 1) continue;
    start[i] = lowest + spread + unit(random) * (1 - lowest - 2 * spread);
    step[i] = spread * (2 * unit(random) - 1);
  }
  BlockTexels texels = {};
  for (Texel& texel : texels) {
    const double along = unit(random);
    for (size_t i = 0; i < 4; ++i) texel[i] = start[i] + along * step[i];
  }
  return texels;
}

// The error allowed is the rounding of an endpoint, and half the distance between two points.
TEST(BlockCodecTest, FixedPointLinesSurviveEncoding) {
  std::mt19937 random(1);
  for (const Format format : AllFormats()) {
    if (!IsEncodable(format) || format->layout.type == ComponentType::kFloat) continue;
    const bool s3tc = format->layout.color[0] == 5;
    for (int trial = 0; trial < 40; ++trial) {
      const double spread = trial % 2 == 0 ? 0 : 0.4;
      const double tolerance = s3tc ? 1 / 30.0 + spread / 6 : 1 / 127.0 + spread / 14;
      const BlockTexels texels = RandomLine(format->layout, spread, random);
      const BlockTexels decoded = RoundTrip(format->name, texels);
      for (size_t i = 0; i < texels.size(); ++i) {
        ASSERT_THAT(decoded[i], testing::Pointwise(testing::DoubleNear(tolerance), texels[i]))
            << format->name;
      }
    }
  }
}

// A signed endpoint is within 3%, and a straight line bends on the scale that BPTC is linear in.
TEST(BlockCodecTest, FloatsSurviveEncodingAtAnyScale) {
  for (const double scale : {1e-3, -1e-3, 1.0, -7.0, 2e4}) {
    const GLenum format = scale < 0 ? GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT
                                    : GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT;
    BlockTexels texels = {};
    for (size_t i = 0; i < texels.size(); ++i) {
      const double along = static_cast<double>((7 * i + 12) % 16) / 15;
      texels[i] = {scale * (1 + along / 2), scale * (3 - along), std::abs(scale), 1};
    }
    const BlockTexels decoded = RoundTrip(format, texels);
    for (size_t i = 0; i < 4 * texels.size(); ++i) {
      ASSERT_NEAR(decoded[i / 4][i % 4] / texels[i / 4][i % 4], 1, 0.08) << scale;
    }
  }
}

TEST(BlockCodecTest, FloatsBeyondTheFormatAreClamped) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  BlockTexels texels = {};
  texels.fill({kInfinity, -kInfinity, std::nan("")});
  EXPECT_EQ(RoundTrip(GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT, texels)[5],
            (Texel{65504, -65504, 0, 1}));
  EXPECT_EQ(RoundTrip(GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT, texels)[5],
            (Texel{65504, 0, 0, 1}));
}

TEST(BlockCodecTest, OneBitAlphaCutsAtAHalfAndTakesTheColorWithIt) {
  BlockTexels texels = {};
  texels.fill({1, 1, 1, 0.49});
  texels[1] = {1, 0, 0, 0.5};
  texels[2] = {0, 0, 0, 1};
  EXPECT_EQ(RoundTrip(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, texels),
            (BlockTexels{{{}, {1, 0, 0, 1}, {0, 0, 0, 1}}}));
  EXPECT_EQ(RoundTrip(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, texels)[0], (Texel{1, 1, 1, 1}));
}

TEST(BlockCodecTest, BptcKeepsAlphaThatVariesApartFromColor) {
  BlockTexels texels = {};
  for (size_t i = 0; i < texels.size(); ++i)
    texels[i] = {i % 2 == 0 ? 1.0 : 0.0, 0, 1, i < 8 ? 0.8 : 0.2};
  EXPECT_EQ(RoundTrip(GL_COMPRESSED_RGBA_BPTC_UNORM_EXT, texels), texels);
}

}  // namespace
}  // namespace texgate
