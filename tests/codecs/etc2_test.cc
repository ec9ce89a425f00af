#include "formats/codecs/etc2.h"

#include <gtest/gtest.h>

#include <array>
#include <cstdint>
#include <vector>

namespace texgate {
namespace {

constexpr GLenum kRgb = GL_COMPRESSED_RGB8_ETC2;
constexpr GLenum kPunchthrough = GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2;

// Colour indices in which every texel of row y has index y.
constexpr uint64_t kIndexByRow = 0xCCCC'AAAA;
constexpr uint64_t kFlag = uint64_t{1} << 33;

// Bases (14, 3, 8) and (1, 2, 3); tables 2 and 0.
constexpr uint64_t kIndividual = 0xE132'8340'0000'0000 | kIndexByRow;
// Base (28, 4, 3) and differences (-4, 2, 0); tables 2 and 0; flipped.
constexpr uint64_t kDifferential = 0xE422'1843'0000'0000 | kIndexByRow;
// Bases (13, 1, 8) and (4, 12, 13); distance 32.
constexpr uint64_t kTMode = 0xF918'4CDB'0000'0000 | kIndexByRow;
// Bases (13, 1, 8) and (4, 12, 13); distance 32, since the first is the greater.
constexpr uint64_t kHMode = 0x681C'266E'0000'0000 | kIndexByRow;
// Origin (12, 64, 62), horizontal (50, 5, 37), vertical (40, 112, 45).
constexpr uint64_t kPlanar = 0x1901'FB66'0B2D'1C2D;

// Table 13, with index 3 (modifier -10) for texel (0, 1) and 7 (modifier 9) for texel (1, 0).
constexpr uint64_t Eac(uint64_t base, uint64_t multiplier) {
  return base << 56 | multiplier << 52 | 0x000D'0C0E'0000'0000;
}

Texel Decode(GLenum format, const std::vector<uint64_t>& words, int x, int y) {
  std::vector<std::byte> block;
  for (const uint64_t word : words) {
    for (int shift = 56; shift >= 0; shift -= 8) {
      block.push_back(static_cast<std::byte>(word >> shift));
    }
  }
  return DecodeEtc2Texel(Format::Sized(format)->layout, block.data(), x, y);
}

Texel Color(int red, int green, int blue, int alpha = 255) {
  return {red / 255.0, green / 255.0, blue / 255.0, alpha / 255.0};
}

using Column = std::array<Texel, 4>;

Column DecodeColumn(GLenum format, uint64_t word, int x) {
  Column column = {};
  int y = 0;
  for (Texel& texel : column) texel = Decode(format, {word}, x, y++);
  return column;
}

TEST(Etc2Test, IndividualModeSplitsSideBySide) {
  EXPECT_EQ(DecodeColumn(kRgb, kIndividual, 1), (Column{Color(247, 60, 145), Color(255, 80, 165),
                                                        Color(229, 42, 127), Color(209, 22, 107)}));
  EXPECT_EQ(Decode(kRgb, {kIndividual}, 2, 0), Color(19, 36, 53));
}

TEST(Etc2Test, FlippedDifferentialModeSplitsTopAndBottom) {
  EXPECT_EQ(DecodeColumn(kRgb, kDifferential, 3), (Column{Color(240, 42, 33), Color(255, 62, 53),
                                                          Color(196, 47, 22), Color(190, 41, 16)}));
}

TEST(Etc2Test, TAndHModesPaintFourColors) {
  const Column t_mode = {Color(221, 17, 136), Color(100, 236, 253), Color(68, 204, 221),
                         Color(36, 172, 189)};
  const Column h_mode = {Color(253, 49, 168), Color(189, 0, 104), Color(100, 236, 253),
                         Color(36, 172, 189)};
  EXPECT_EQ(DecodeColumn(kRgb, kTMode, 0), t_mode);
  EXPECT_EQ(DecodeColumn(kRgb, kHMode, 2), h_mode);
}

TEST(Etc2Test, PlanarModeInterpolates) {
  EXPECT_EQ(Decode(kRgb, {kPlanar}, 0, 0), Color(48, 129, 251));
  EXPECT_EQ(Decode(kRgb, {kPlanar}, 2, 0), Color(126, 70, 201));
  EXPECT_EQ(Decode(kRgb, {kPlanar}, 3, 3), Color(250, 112, 124));
}

TEST(Etc2Test, OpaquePunchthroughBlocksAreOrdinary) {
  for (const uint64_t word : {kDifferential, kTMode, kHMode, kPlanar}) {
    EXPECT_EQ(DecodeColumn(kPunchthrough, word, 1), DecodeColumn(kRgb, word, 1));
  }
}

TEST(Etc2Test, PunchthroughMakesIndexTwoTransparentExceptInPlanarMode) {
  for (const uint64_t word : {kDifferential, kTMode, kHMode}) {
    Column expected = DecodeColumn(kRgb, word, 0);
    expected[2] = {};
    if (word == kDifferential) expected[0] = Color(231, 33, 24);
    EXPECT_EQ(DecodeColumn(kPunchthrough, word & ~kFlag, 0), expected);
  }
  EXPECT_EQ(DecodeColumn(kPunchthrough, kPlanar & ~kFlag, 0), DecodeColumn(kRgb, kPlanar, 0));
}

TEST(Etc2Test, AlphaComesFromTheFirstWord) {
  constexpr GLenum kFormat = GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC;
  EXPECT_EQ(Decode(kFormat, {Eac(103, 2), kTMode}, 0, 1), Color(100, 236, 253, 83));
  EXPECT_EQ(Decode(kFormat, {Eac(103, 0), kTMode}, 0, 1)[3], 103 / 255.0);
  EXPECT_EQ(Decode(kFormat, {Eac(250, 2), kTMode}, 1, 0)[3], 1);
}

// The worked examples of sections C.1.5 and C.1.7.
TEST(Etc2Test, ElevenBitChannelsTreatMultiplierZeroAsAnEighth) {
  EXPECT_EQ(Decode(GL_COMPRESSED_RG11_EAC, {Eac(103, 2), Eac(103, 0)}, 0, 1),
            (Texel{668 / 2047.0, 818 / 2047.0, 0, 1}));
  EXPECT_EQ(Decode(GL_COMPRESSED_SIGNED_RG11_EAC, {Eac(60, 2), Eac(60, 0)}, 0, 1),
            (Texel{320 / 1023.0, 470 / 1023.0, 0, 1}));
}

TEST(Etc2Test, ElevenBitChannelsClamp) {
  EXPECT_EQ(Decode(GL_COMPRESSED_R11_EAC, {Eac(255, 1)}, 1, 0), (Texel{1, 0, 0, 1}));
  EXPECT_EQ(Decode(GL_COMPRESSED_SIGNED_R11_EAC, {Eac(0x81, 1)}, 0, 1), (Texel{-1, 0, 0, 1}));
  // A base of -128 counts as -127.
  EXPECT_EQ(Decode(GL_COMPRESSED_SIGNED_R11_EAC, {Eac(0x80, 0)}, 1, 0)[0], -1007 / 1023.0);
}

TEST(Etc2Test, EveryFormatHasAZeroBlock) {
  for (const Format format : AllFormats()) {
    if (format->layout.block.compression != Compression::kEtc2) continue;
    const Layout& layout = format->layout;
    std::vector<std::byte> block(layout.block.bytes);
    EncodeEtc2Zero(layout, block.data());
    const Texel zero = Color(0, 0, 0, layout.color[3] == 0 ? 255 : 0);
    for (int i = 0; i < 16; ++i) {
      ASSERT_EQ(DecodeEtc2Texel(layout, block.data(), i % 4, i / 4), zero) << format->name;
    }
  }
}

}  // namespace
}  // namespace texgate
