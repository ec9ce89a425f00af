#include "formats/codecs/pixel_codec.h"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <vector>

namespace texgate {
namespace {

using Bytes = std::vector<std::byte>;

constexpr double kInfinity = std::numeric_limits<double>::infinity();

template <typename Element>
Bytes Elements(std::initializer_list<Element> elements) {
  const auto bytes = std::as_bytes(std::span(elements));
  return {bytes.begin(), bytes.end()};
}

Texel Decoded(PixelFormat format, const Bytes& pixel) {
  Texel texel = {};
  DecodePixels(format, pixel.data(), {&texel, 1});
  return texel;
}

Bytes Encoded(PixelFormat format, const Texel& texel) {
  Bytes pixel(static_cast<size_t>(BytesPerPixel(format)), std::byte{0xAA});
  EncodePixels(format, {&texel, 1}, pixel.data());
  return pixel;
}

TEST(PixelCodecTest, KnownPixelsConvertBothWays) {
  struct Known {
    PixelFormat format;
    Bytes pixel;
    Texel texel;
  };
  // clang-format off
  const std::vector<Known> known = {
      {{GL_RGBA, GL_UNSIGNED_BYTE},            Elements<uint8_t>({255, 51, 0, 102}), {1, 0.2, 0, 0.4}},
      {{GL_RG, GL_BYTE},                       Elements<int8_t>({-127, 127}),        {-1, 1, 0, 1}},
      {{GL_RED, GL_SHORT},                     Elements<int16_t>({-32767}),          {-1, 0, 0, 1}},
      {{GL_LUMINANCE, GL_UNSIGNED_BYTE},       Elements<uint8_t>({51}),              {0.2, 0.2, 0.2, 1}},
      {{GL_LUMINANCE_ALPHA, GL_FLOAT},         Elements<float>({-3, 7}),             {-3, -3, -3, 7}},
      {{GL_ALPHA, GL_HALF_FLOAT_OES},          Elements<uint16_t>({0xC100}),         {0, 0, 0, -2.5}},
      {{GL_RG, GL_HALF_FLOAT},                 Elements<uint16_t>({0xC100, 0x7C00}), {-2.5, kInfinity, 0, 1}},
      {{GL_RGB, GL_UNSIGNED_SHORT_5_6_5},      Elements<uint16_t>({0x0843}),         {1 / 31.0, 2 / 63.0, 3 / 31.0, 1}},
      {{GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4},   Elements<uint16_t>({0x369C}),         {0.2, 0.4, 0.6, 0.8}},
      {{GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1},   Elements<uint16_t>({0x0887}),         {1 / 31.0, 2 / 31.0, 3 / 31.0, 1}},
      {{GL_BGRA_EXT, GL_UNSIGNED_BYTE},        Elements<uint8_t>({255, 51, 0, 102}), {0, 0.2, 1, 0.4}},
      {{GL_SRGB_ALPHA_EXT, GL_UNSIGNED_BYTE},  Elements<uint8_t>({255, 51, 0, 102}), {1, 0.2, 0, 0.4}},
      {{GL_SRGB_EXT, GL_UNSIGNED_BYTE},        Elements<uint8_t>({255, 51, 0}),      {1, 0.2, 0, 1}},
      {{GL_BGRA_EXT, GL_UNSIGNED_SHORT_4_4_4_4_REV_EXT},  Elements<uint16_t>({0xC369}),     {0.2, 0.4, 0.6, 0.8}},
      {{GL_BGRA_EXT, GL_UNSIGNED_SHORT_1_5_5_5_REV_EXT},  Elements<uint16_t>({0x8443}),     {1 / 31.0, 2 / 31.0, 3 / 31.0, 1}},
      {{GL_RGB, GL_UNSIGNED_INT_2_10_10_10_REV},          Elements<uint32_t>({0x3FF00000}), {0, 0, 1, 1}},
      {{GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8},        Elements<uint32_t>({0x33333300}), {0.2, 0, 0, 1}},
      {{GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV},         Elements<uint32_t>({0x400003FF}), {1, 0, 0, 1 / 3.0}},
      {{GL_RGBA_INTEGER, GL_UNSIGNED_INT_2_10_10_10_REV}, Elements<uint32_t>({0x80300801}), {1, 2, 3, 2}},
      {{GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV},         Elements<uint32_t>({0x702003C0}), {1, 2, 0.5, 1}},
      {{GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV},             Elements<uint32_t>({0xC00C0500}), {256, 2, 3, 1}},
      {{GL_RGB_INTEGER, GL_SHORT},             Elements<int16_t>({-32768, 5, 32767}), {-32768, 5, 32767, 1}},
      {{GL_RED_INTEGER, GL_UNSIGNED_INT},      Elements<uint32_t>({0xFFFFFFFF}),     {4294967295, 0, 0, 1}},
      {{GL_RED_INTEGER, GL_INT},               Elements<int32_t>({-2147483647}),     {-2147483647, 0, 0, 1}},
      {{GL_DEPTH_COMPONENT, GL_UNSIGNED_INT},  Elements<uint32_t>({0x33333333}),     {0.2, 0, 0, 1}},
      {{GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8},              Elements<uint32_t>({0x333333C8}),      {0.2, 200, 0, 1}},
      {{GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV}, Elements<uint32_t>({0x3E800000, 200}), {0.25, 200, 0, 1}},
      {{GL_STENCIL_INDEX, GL_UNSIGNED_BYTE},   Elements<uint8_t>({200}),             {0, 200, 0, 1}},
  };
  // clang-format on
  for (const auto& [format, pixel, texel] : known) {
    SCOPED_TRACE(testing::Message() << std::hex << format.format << " " << format.type);
    EXPECT_EQ(Decoded(format, pixel), texel);
    EXPECT_EQ(Encoded(format, texel), pixel);
  }
}

TEST(PixelCodecTest, LuminanceTakesRed) {
  EXPECT_EQ(Encoded({GL_LUMINANCE, GL_FLOAT}, {1, 2, 3, 4}), Elements<float>({1}));
}

TEST(PixelCodecTest, TheUnusedBitsBesideStencilAreIgnored) {
  const PixelFormat format = {GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV};
  EXPECT_EQ(Decoded(format, Elements<uint32_t>({0, 0xFFFFFF07}))[kStencilChannel], 7);
}

TEST(PixelCodecTest, FloatsClampFiniteValuesAndKeepTheRest) {
  using Limits = std::numeric_limits<float>;
  const PixelFormat format = {GL_RGBA, GL_FLOAT};
  EXPECT_EQ(Encoded(format, {1e300, -1e39, -kInfinity, Limits::denorm_min()}),
            Elements({Limits::max(), Limits::lowest(), -Limits::infinity(), Limits::denorm_min()}));
  EXPECT_TRUE(std::isnan(Decoded(format, Encoded(format, {std::nan("")}))[0]));
}

TEST(PixelCodecTest, MasksCoverTheBitsOfTheirChannels) {
  Bytes pixel(4);
  PixelCodec({GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8}).EncodeMask({0, 0xF0F}, pixel.data());
  EXPECT_EQ(pixel, Elements<uint32_t>({0x0F}));
  PixelCodec({GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV}).EncodeMask({~0U, 0, 0, ~0U}, pixel.data());
  EXPECT_EQ(pixel, Elements<uint32_t>({0xC00003FF}));
}

TEST(PixelCodecTest, CodecsAreEqualOnlyIfTheirLayoutsAre) {
  EXPECT_TRUE(PixelCodec({GL_RGB, GL_HALF_FLOAT}) == PixelCodec({GL_RGB, GL_HALF_FLOAT_OES}));
  EXPECT_FALSE(PixelCodec({GL_RED, GL_BYTE}) == PixelCodec({GL_RED_INTEGER, GL_BYTE}));
  EXPECT_FALSE(PixelCodec({GL_RED, GL_FLOAT}) == PixelCodec({GL_LUMINANCE, GL_FLOAT}));
}

TEST(PixelCodecTest, UnknownTokensHaveNoPixels) {
  EXPECT_EQ(PixelCodec({GL_RGBA, GL_NONE}).pixel_bytes(), 0);
  EXPECT_EQ(PixelCodec({GL_NONE, GL_FLOAT}).pixel_bytes(), 0);
}

// Pairs that no table allows are included, and the memory is unaligned.
TEST(PixelCodecTest, EveryPairStaysWithinItsPixelsAndEncodesStably) {
  const std::vector<Texel> texels = {
      {0.3, 0.6, 0.9, 0.1}, {-7, 300, 1e20, -1e20}, {kInfinity, -kInfinity, std::nan(""), 1e-30}};
  constexpr std::byte kGuard{0x5A};
  for (const PixelFormatInfo& format : kPixelFormats) {
    for (const PixelTypeInfo& type : kPixelTypes) {
      const PixelFormat pair = {format.format, type.type};
      Bytes first(texels.size() * static_cast<size_t>(BytesPerPixel(pair)) + 2, kGuard);
      Bytes second = first;
      std::vector<Texel> decoded(texels.size());
      EncodePixels(pair, texels, &first[1]);
      DecodePixels(pair, &first[1], decoded);
      EncodePixels(pair, decoded, &second[1]);
      ASSERT_EQ(first, second) << std::hex << pair.format << " " << pair.type;
      ASSERT_TRUE(first.front() == kGuard && first.back() == kGuard);
    }
  }
}

}  // namespace
}  // namespace texgate
