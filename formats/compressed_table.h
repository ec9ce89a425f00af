// The rows behind Format that are compressed.
#ifndef TEXGATE_FORMATS_COMPRESSED_TABLE_H_
#define TEXGATE_FORMATS_COMPRESSED_TABLE_H_

#include <algorithm>
#include <array>
#include <cstdint>

#include "formats/format_table.h"

namespace texgate::format_table {

// `decoded` is what a texel of it amounts to.
constexpr FormatInfo Compressed(GLenum name, Layout decoded, Block block, const Condition& when) {
  constexpr std::array<GLenum, 4> kBases = {GL_RGBA, GL_RGB, GL_RG, GL_RED};
  decoded.block = block;
  const auto missing = std::count(decoded.color.begin(), decoded.color.end(), 0);
  return {.name = name,
          .base = kBases[static_cast<size_t>(missing)],
          .layout = decoded,
          .texture = when,
          .filter = kAlways,
          .copy_to = kNever};
}

inline constexpr Condition kEtc1 = kOesCompressedEtc1Rgb8Texture | kWebglCompressedTextureEtc1;
inline constexpr Condition kEtc2 = kNativeEs30 | kWebglCompressedTextureEtc;
inline constexpr Condition kS3tc = kExtTextureCompressionS3tc | kWebglCompressedTextureS3tc;
inline constexpr Condition kDxt1 = kS3tc | kExtTextureCompressionDxt1;
inline constexpr Condition kS3tcSrgb =
    kExtTextureCompressionS3tcSrgb | kWebglCompressedTextureS3tcSrgb;
inline constexpr Condition kRgtc = kExtTextureCompressionRgtc;
inline constexpr Condition kBptc = kExtTextureCompressionBptc;
inline constexpr Condition kAstc = kEs32 | kKhrTextureCompressionAstcLdr |
                                   kKhrTextureCompressionAstcHdr | kWebglCompressedTextureAstc;

constexpr FormatInfo Astc(GLenum name, Layout decoded, uint8_t width, uint8_t height) {
  return Compressed(name, decoded, {width, height, 16, Compression::kAstc}, kAstc);
}

inline constexpr Layout kRgba = Unorm(8, 8, 8, 8);
inline constexpr Layout kSrgba = Srgb(8, 8, 8, 8);

inline constexpr Block kEtc1Block = {4, 4, 8, Compression::kEtc1};
inline constexpr Block kEtc2Block = {4, 4, 8, Compression::kEtc2};
inline constexpr Block kEtc2Pair = {4, 4, 16, Compression::kEtc2};
inline constexpr Block kDxt1Block = {4, 4, 8, Compression::kDxt1};
inline constexpr Block kDxt3Block = {4, 4, 16, Compression::kDxt3};
inline constexpr Block kDxt5Block = {4, 4, 16, Compression::kDxt5};
inline constexpr Block kRgtcBlock = {4, 4, 8, Compression::kRgtc};
inline constexpr Block kRgtcPair = {4, 4, 16, Compression::kRgtc};
inline constexpr Block kBptcBlock = {4, 4, 16, Compression::kBptc};

// clang-format off
inline constexpr auto kCompressed = std::to_array<FormatInfo>({
    // ES 3.0 table 3.19.
    Compressed(GL_COMPRESSED_R11_EAC,                        Unorm(11),         kEtc2Block, kEtc2),
    Compressed(GL_COMPRESSED_SIGNED_R11_EAC,                 Snorm(11),         kEtc2Block, kEtc2),
    Compressed(GL_COMPRESSED_RG11_EAC,                       Unorm(11, 11),     kEtc2Pair,  kEtc2),
    Compressed(GL_COMPRESSED_SIGNED_RG11_EAC,                Snorm(11, 11),     kEtc2Pair,  kEtc2),
    Compressed(GL_COMPRESSED_RGB8_ETC2,                      Unorm(8, 8, 8),    kEtc2Block, kEtc2),
    Compressed(GL_COMPRESSED_SRGB8_ETC2,                     Srgb(8, 8, 8),     kEtc2Block, kEtc2),
    Compressed(GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2,  Unorm(8, 8, 8, 1), kEtc2Block, kEtc2),
    Compressed(GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2, Srgb(8, 8, 8, 1),  kEtc2Block, kEtc2),
    Compressed(GL_COMPRESSED_RGBA8_ETC2_EAC,                 kRgba,             kEtc2Pair,  kEtc2),
    Compressed(GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC,          kSrgba,            kEtc2Pair,  kEtc2),

    Compressed(GL_ETC1_RGB8_OES,                             Unorm(8, 8, 8),    kEtc1Block, kEtc1),

    Compressed(GL_COMPRESSED_RGB_S3TC_DXT1_EXT,        Unorm(5, 6, 5),    kDxt1Block, kDxt1),
    Compressed(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,       Unorm(5, 6, 5, 1), kDxt1Block, kDxt1),
    Compressed(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,       Unorm(5, 6, 5, 4), kDxt3Block, kS3tc),
    Compressed(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,       Unorm(5, 6, 5, 8), kDxt5Block, kS3tc),
    Compressed(GL_COMPRESSED_SRGB_S3TC_DXT1_EXT,       Srgb(5, 6, 5),     kDxt1Block, kS3tcSrgb),
    Compressed(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, Srgb(5, 6, 5, 1),  kDxt1Block, kS3tcSrgb),
    Compressed(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT, Srgb(5, 6, 5, 4),  kDxt3Block, kS3tcSrgb),
    Compressed(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, Srgb(5, 6, 5, 8),  kDxt5Block, kS3tcSrgb),

    Compressed(GL_COMPRESSED_RED_RGTC1_EXT,              Unorm(8),    kRgtcBlock, kRgtc),
    Compressed(GL_COMPRESSED_SIGNED_RED_RGTC1_EXT,       Snorm(8),    kRgtcBlock, kRgtc),
    Compressed(GL_COMPRESSED_RED_GREEN_RGTC2_EXT,        Unorm(8, 8), kRgtcPair,  kRgtc),
    Compressed(GL_COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT, Snorm(8, 8), kRgtcPair,  kRgtc),

    // The unsigned floats are halves without the sign bit.
    Compressed(GL_COMPRESSED_RGBA_BPTC_UNORM_EXT,         kRgba,             kBptcBlock, kBptc),
    Compressed(GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT,   kSrgba,            kBptcBlock, kBptc),
    Compressed(GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT,   Float(16, 16, 16), kBptcBlock, kBptc),
    Compressed(GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT, Float(15, 15, 15), kBptcBlock, kBptc),

    // ES 3.2 table 8.17.
    Astc(GL_COMPRESSED_RGBA_ASTC_4x4, kRgba, 4, 4),
    Astc(GL_COMPRESSED_RGBA_ASTC_5x4, kRgba, 5, 4),
    Astc(GL_COMPRESSED_RGBA_ASTC_5x5, kRgba, 5, 5),
    Astc(GL_COMPRESSED_RGBA_ASTC_6x5, kRgba, 6, 5),
    Astc(GL_COMPRESSED_RGBA_ASTC_6x6, kRgba, 6, 6),
    Astc(GL_COMPRESSED_RGBA_ASTC_8x5, kRgba, 8, 5),
    Astc(GL_COMPRESSED_RGBA_ASTC_8x6, kRgba, 8, 6),
    Astc(GL_COMPRESSED_RGBA_ASTC_8x8, kRgba, 8, 8),
    Astc(GL_COMPRESSED_RGBA_ASTC_10x5, kRgba, 10, 5),
    Astc(GL_COMPRESSED_RGBA_ASTC_10x6, kRgba, 10, 6),
    Astc(GL_COMPRESSED_RGBA_ASTC_10x8, kRgba, 10, 8),
    Astc(GL_COMPRESSED_RGBA_ASTC_10x10, kRgba, 10, 10),
    Astc(GL_COMPRESSED_RGBA_ASTC_12x10, kRgba, 12, 10),
    Astc(GL_COMPRESSED_RGBA_ASTC_12x12, kRgba, 12, 12),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4, kSrgba, 4, 4),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x4, kSrgba, 5, 4),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_5x5, kSrgba, 5, 5),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x5, kSrgba, 6, 5),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x6, kSrgba, 6, 6),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x5, kSrgba, 8, 5),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x6, kSrgba, 8, 6),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_8x8, kSrgba, 8, 8),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x5, kSrgba, 10, 5),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x6, kSrgba, 10, 6),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x8, kSrgba, 10, 8),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_10x10, kSrgba, 10, 10),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x10, kSrgba, 12, 10),
    Astc(GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x12, kSrgba, 12, 12),
});
// clang-format on

}  // namespace texgate::format_table

#endif  // TEXGATE_FORMATS_COMPRESSED_TABLE_H_
