#include "formats/upload_table.h"

#include <algorithm>
#include <array>

#include "formats/compressed_table.h"
#include "formats/format_table.h"
#include "formats/token_index.h"

namespace texgate {
namespace {

using format_table::kBptc;
using format_table::kRequiredDepth;
using format_table::kRgtc;

constexpr bool kFromImage = true;
constexpr Condition kSizedUploads = kEs30 | kOesRequiredInternalformat;
constexpr Condition kRedGreenBytes = kOesRequiredInternalformat & kExtTextureRg;
constexpr Condition kTenBits = kOesRequiredInternalformat & kExtTextureType2101010Rev;

// clang-format off
constexpr auto kSizedRows = std::to_array<Upload>({
    // ES 3.0 table 3.2. The last column is WebGL 2's table for texImage2D with a TexImageSource.
    {{GL_RGBA,            GL_UNSIGNED_BYTE},                  GL_RGBA8,              kSizedUploads, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_BYTE},                  GL_RGB5_A1,            kSizedUploads, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_BYTE},                  GL_RGBA4,              kSizedUploads, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_BYTE},                  GL_SRGB8_ALPHA8,       kEs30, kFromImage},
    {{GL_RGBA,            GL_BYTE},                           GL_RGBA8_SNORM,        kEs30},
    {{GL_RGBA,            GL_UNSIGNED_SHORT_4_4_4_4},         GL_RGBA4,              kSizedUploads, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_SHORT_5_5_5_1},         GL_RGB5_A1,            kSizedUploads, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_INT_2_10_10_10_REV},    GL_RGB10_A2,           kEs30 | kTenBits, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_INT_2_10_10_10_REV},    GL_RGB5_A1,            kEs30 | kTenBits},
    {{GL_RGBA,            GL_HALF_FLOAT},                     GL_RGBA16F,            kEs30, kFromImage},
    {{GL_RGBA,            GL_FLOAT},                          GL_RGBA32F,            kEs30, kFromImage},
    {{GL_RGBA,            GL_FLOAT},                          GL_RGBA16F,            kEs30, kFromImage},
    {{GL_RGBA_INTEGER,    GL_UNSIGNED_BYTE},                  GL_RGBA8UI,            kEs30, kFromImage},
    {{GL_RGBA_INTEGER,    GL_BYTE},                           GL_RGBA8I,             kEs30},
    {{GL_RGBA_INTEGER,    GL_UNSIGNED_SHORT},                 GL_RGBA16UI,           kEs30},
    {{GL_RGBA_INTEGER,    GL_SHORT},                          GL_RGBA16I,            kEs30},
    {{GL_RGBA_INTEGER,    GL_UNSIGNED_INT},                   GL_RGBA32UI,           kEs30},
    {{GL_RGBA_INTEGER,    GL_INT},                            GL_RGBA32I,            kEs30},
    {{GL_RGBA_INTEGER,    GL_UNSIGNED_INT_2_10_10_10_REV},    GL_RGB10_A2UI,         kEs30},
    {{GL_RGB,             GL_UNSIGNED_BYTE},                  GL_RGB8,               kSizedUploads, kFromImage},
    {{GL_RGB,             GL_UNSIGNED_BYTE},                  GL_RGB565,             kSizedUploads, kFromImage},
    {{GL_RGB,             GL_UNSIGNED_BYTE},                  GL_SRGB8,              kEs30, kFromImage},
    {{GL_RGB,             GL_BYTE},                           GL_RGB8_SNORM,         kEs30},
    {{GL_RGB,             GL_UNSIGNED_SHORT_5_6_5},           GL_RGB565,             kSizedUploads, kFromImage},
    {{GL_RGB,             GL_UNSIGNED_INT_10F_11F_11F_REV},   GL_R11F_G11F_B10F,     kEs30, kFromImage},
    {{GL_RGB,             GL_UNSIGNED_INT_5_9_9_9_REV},       GL_RGB9_E5,            kEs30},
    {{GL_RGB,             GL_HALF_FLOAT},                     GL_RGB16F,             kEs30, kFromImage},
    {{GL_RGB,             GL_HALF_FLOAT},                     GL_R11F_G11F_B10F,     kEs30, kFromImage},
    {{GL_RGB,             GL_HALF_FLOAT},                     GL_RGB9_E5,            kEs30, kFromImage},
    {{GL_RGB,             GL_FLOAT},                          GL_RGB32F,             kEs30, kFromImage},
    {{GL_RGB,             GL_FLOAT},                          GL_RGB16F,             kEs30, kFromImage},
    {{GL_RGB,             GL_FLOAT},                          GL_R11F_G11F_B10F,     kEs30, kFromImage},
    {{GL_RGB,             GL_FLOAT},                          GL_RGB9_E5,            kEs30, kFromImage},
    {{GL_RGB_INTEGER,     GL_UNSIGNED_BYTE},                  GL_RGB8UI,             kEs30, kFromImage},
    {{GL_RGB_INTEGER,     GL_BYTE},                           GL_RGB8I,              kEs30},
    {{GL_RGB_INTEGER,     GL_UNSIGNED_SHORT},                 GL_RGB16UI,            kEs30},
    {{GL_RGB_INTEGER,     GL_SHORT},                          GL_RGB16I,             kEs30},
    {{GL_RGB_INTEGER,     GL_UNSIGNED_INT},                   GL_RGB32UI,            kEs30},
    {{GL_RGB_INTEGER,     GL_INT},                            GL_RGB32I,             kEs30},
    {{GL_RG,              GL_UNSIGNED_BYTE},                  GL_RG8,                kEs30 | kRedGreenBytes, kFromImage},
    {{GL_RG,              GL_BYTE},                           GL_RG8_SNORM,          kEs30},
    {{GL_RG,              GL_HALF_FLOAT},                     GL_RG16F,              kEs30, kFromImage},
    {{GL_RG,              GL_FLOAT},                          GL_RG32F,              kEs30, kFromImage},
    {{GL_RG,              GL_FLOAT},                          GL_RG16F,              kEs30, kFromImage},
    {{GL_RG_INTEGER,      GL_UNSIGNED_BYTE},                  GL_RG8UI,              kEs30, kFromImage},
    {{GL_RG_INTEGER,      GL_BYTE},                           GL_RG8I,               kEs30},
    {{GL_RG_INTEGER,      GL_UNSIGNED_SHORT},                 GL_RG16UI,             kEs30},
    {{GL_RG_INTEGER,      GL_SHORT},                          GL_RG16I,              kEs30},
    {{GL_RG_INTEGER,      GL_UNSIGNED_INT},                   GL_RG32UI,             kEs30},
    {{GL_RG_INTEGER,      GL_INT},                            GL_RG32I,              kEs30},
    {{GL_RED,             GL_UNSIGNED_BYTE},                  GL_R8,                 kEs30 | kRedGreenBytes, kFromImage},
    {{GL_RED,             GL_BYTE},                           GL_R8_SNORM,           kEs30},
    {{GL_RED,             GL_HALF_FLOAT},                     GL_R16F,               kEs30, kFromImage},
    {{GL_RED,             GL_FLOAT},                          GL_R32F,               kEs30, kFromImage},
    {{GL_RED,             GL_FLOAT},                          GL_R16F,               kEs30, kFromImage},
    {{GL_RED_INTEGER,     GL_UNSIGNED_BYTE},                  GL_R8UI,               kEs30, kFromImage},
    {{GL_RED_INTEGER,     GL_BYTE},                           GL_R8I,                kEs30},
    {{GL_RED_INTEGER,     GL_UNSIGNED_SHORT},                 GL_R16UI,              kEs30},
    {{GL_RED_INTEGER,     GL_SHORT},                          GL_R16I,               kEs30},
    {{GL_RED_INTEGER,     GL_UNSIGNED_INT},                   GL_R32UI,              kEs30},
    {{GL_RED_INTEGER,     GL_INT},                            GL_R32I,               kEs30},
    {{GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT},                 GL_DEPTH_COMPONENT16,  kEs30 | kRequiredDepth},
    {{GL_DEPTH_COMPONENT, GL_UNSIGNED_INT},                   GL_DEPTH_COMPONENT24,  kEs30 | (kRequiredDepth & kOesDepth24)},
    {{GL_DEPTH_COMPONENT, GL_UNSIGNED_INT},                   GL_DEPTH_COMPONENT16,  kEs30 | kRequiredDepth},
    {{GL_DEPTH_COMPONENT, GL_FLOAT},                          GL_DEPTH_COMPONENT32F, kEs30},
    {{GL_DEPTH_STENCIL,   GL_UNSIGNED_INT_24_8},              GL_DEPTH24_STENCIL8,   kEs30 | (kRequiredDepth & kOesPackedDepthStencil)},
    {{GL_DEPTH_STENCIL,   GL_FLOAT_32_UNSIGNED_INT_24_8_REV}, GL_DEPTH32F_STENCIL8,  kEs30},

    // ES 3.2 table 8.2.
    {{GL_STENCIL_INDEX,   GL_UNSIGNED_BYTE},                  GL_STENCIL_INDEX8,     kStencilTextures},

    // OES_required_internalformat table 3.4, where it has more than ES 3.0.
    {{GL_RGB,             GL_UNSIGNED_INT_2_10_10_10_REV},    GL_RGB10_EXT,          kTenBits},
    {{GL_RGB,             GL_UNSIGNED_INT_2_10_10_10_REV},    GL_RGB8,               kTenBits},
    {{GL_RGB,             GL_UNSIGNED_INT_2_10_10_10_REV},    GL_RGB565,             kTenBits},
    {{GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE},                  GL_LUMINANCE8_ALPHA8_EXT, kOesRequiredInternalformat},
    {{GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE},                  GL_LUMINANCE4_ALPHA4_OES, kOesRequiredInternalformat},
    {{GL_LUMINANCE,       GL_UNSIGNED_BYTE},                  GL_LUMINANCE8_EXT,     kOesRequiredInternalformat},
    {{GL_ALPHA,           GL_UNSIGNED_BYTE},                  GL_ALPHA8_EXT,         kOesRequiredInternalformat},
    {{GL_DEPTH_COMPONENT, GL_UNSIGNED_INT},                   GL_DEPTH_COMPONENT32_OES, kRequiredDepth & kOesDepth32},

    // EXT_texture_format_BGRA8888, EXT_texture_sRGB_R8 and EXT_texture_sRGB_RG8.
    {{GL_BGRA_EXT,        GL_UNSIGNED_BYTE},                  GL_BGRA8_EXT,          kExtTextureFormatBgra8888},
    {{GL_RED,             GL_UNSIGNED_BYTE},                  GL_SR8_EXT,            kEs30 & kExtTextureSrgbR8},
    {{GL_RG,              GL_UNSIGNED_BYTE},                  GL_SRG8_EXT,           kEs30 & kExtTextureSrgbRg8},

    // EXT_texture_norm16.
    {{GL_RED,             GL_UNSIGNED_SHORT},                 GL_R16_EXT,            kNorm16},
    {{GL_RG,              GL_UNSIGNED_SHORT},                 GL_RG16_EXT,           kNorm16},
    {{GL_RGB,             GL_UNSIGNED_SHORT},                 GL_RGB16_EXT,          kNorm16},
    {{GL_RGBA,            GL_UNSIGNED_SHORT},                 GL_RGBA16_EXT,         kNorm16},
    {{GL_RED,             GL_SHORT},                          GL_R16_SNORM_EXT,      kNorm16},
    {{GL_RG,              GL_SHORT},                          GL_RG16_SNORM_EXT,     kNorm16},
    {{GL_RGB,             GL_SHORT},                          GL_RGB16_SNORM_EXT,    kNorm16},
    {{GL_RGBA,            GL_SHORT},                          GL_RGBA16_SNORM_EXT,   kNorm16},

    // Pixels that the backend compresses, which WebGL does not offer.
    {{GL_RED,  GL_UNSIGNED_BYTE}, GL_COMPRESSED_RED_RGTC1_EXT,               kNative & kRgtc},
    {{GL_RED,  GL_BYTE},          GL_COMPRESSED_SIGNED_RED_RGTC1_EXT,        kNative & kRgtc},
    {{GL_RG,   GL_UNSIGNED_BYTE}, GL_COMPRESSED_RED_GREEN_RGTC2_EXT,         kNative & kRgtc},
    {{GL_RG,   GL_BYTE},          GL_COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT,  kNative & kRgtc},
    {{GL_RGBA, GL_UNSIGNED_BYTE}, GL_COMPRESSED_RGBA_BPTC_UNORM_EXT,         kNative & kBptc},
    {{GL_RGBA, GL_UNSIGNED_BYTE}, GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT,   kNative & kBptc},
    {{GL_RGB,  GL_FLOAT},         GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT,   kNative & kBptc},
    {{GL_RGB,  GL_FLOAT},         GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT, kNative & kBptc},
});
// clang-format on

// The S3TC extensions compress any of ES 2.0's RGB and RGBA pixels into any of their formats.
constexpr auto kS3tcRows = [] {
  constexpr auto kPixels = std::to_array<PixelFormat>({{GL_RGBA, GL_UNSIGNED_BYTE},
                                                       {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4},
                                                       {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1},
                                                       {GL_RGB, GL_UNSIGNED_BYTE},
                                                       {GL_RGB, GL_UNSIGNED_SHORT_5_6_5}});
  constexpr GLenum kFormatsEach = 4;
  std::array<Upload, kPixels.size()* kFormatsEach* 2> rows = {};
  auto* next = rows.begin();
  for (GLenum i = 0; i < kFormatsEach; ++i) {
    for (const PixelFormat& pixels : kPixels) {
      *next++ = {pixels, GL_COMPRESSED_RGB_S3TC_DXT1_EXT + i, kExtTextureCompressionS3tc};
      *next++ = {pixels, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT + i, kExtTextureCompressionS3tcSrgb};
    }
  }
  return rows;
}();

constexpr auto kRows = [] {
  using format_table::kUnsized;
  std::array<Upload, kSizedRows.size() + kS3tcRows.size() + kUnsized.size()> rows = {};
  auto* next = std::copy(kSizedRows.begin(), kSizedRows.end(), rows.begin());
  next = std::copy(kS3tcRows.begin(), kS3tcRows.end(), next);
  std::transform(kUnsized.begin(), kUnsized.end(), next, [](const format_table::UnsizedRow& row) {
    const GLenum base = row.pixels.format;
    return Upload{row.pixels, base, row.texture,
                  base != GL_DEPTH_COMPONENT && base != GL_DEPTH_STENCIL};
  });
  return rows;
}();

constexpr TokenIndex kIndex(kRows, [](const Upload& row) {
  return TokenKey(row.internalformat, row.pixels.format, row.pixels.type);
});

// The pixels have the components of the format, and are integers exactly if it is.
constexpr bool MatchesItsFormat(const Upload& row) {
  const auto matches = [&](const FormatInfo& format) {
    return format.name == row.internalformat && format.transfer().format == row.pixels.format;
  };
  return std::any_of(format_table::kSized.begin(), format_table::kSized.end(), matches) ||
         std::any_of(format_table::kCompressed.begin(), format_table::kCompressed.end(), matches);
}

static_assert(kRows.size() <= kMaxUploads);
static_assert(kIndex.keys_are_unique());
static_assert(std::all_of(kSizedRows.begin(), kSizedRows.end(), MatchesItsFormat));

}  // namespace

std::span<const Upload> AllUploads() { return kRows; }

const Upload* FindUpload(GLenum internalformat, PixelFormat pixels) {
  const auto row = kIndex.Find(TokenKey(internalformat, pixels.format, pixels.type));
  return row ? &kRows[*row] : nullptr;
}

Format UploadedFormat(GLenum internalformat, PixelFormat pixels) {
  return internalformat == pixels.format ? Format::Unsized(pixels) : Format::Sized(internalformat);
}

}  // namespace texgate
