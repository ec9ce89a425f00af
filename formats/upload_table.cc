#include "formats/upload_table.h"

#include <algorithm>
#include <array>

#include "formats/format_table.h"
#include "formats/sorted_index.h"

namespace texgate {
namespace {

constexpr bool kFromImage = true;

// clang-format off
constexpr auto kSizedRows = std::to_array<Upload>({
    // ES 3.0 table 3.2. The last column is WebGL 2's table for texImage2D with a TexImageSource.
    {{GL_RGBA,            GL_UNSIGNED_BYTE},                  GL_RGBA8,              kEs30, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_BYTE},                  GL_RGB5_A1,            kEs30, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_BYTE},                  GL_RGBA4,              kEs30, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_BYTE},                  GL_SRGB8_ALPHA8,       kEs30, kFromImage},
    {{GL_RGBA,            GL_BYTE},                           GL_RGBA8_SNORM,        kEs30},
    {{GL_RGBA,            GL_UNSIGNED_SHORT_4_4_4_4},         GL_RGBA4,              kEs30, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_SHORT_5_5_5_1},         GL_RGB5_A1,            kEs30, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_INT_2_10_10_10_REV},    GL_RGB10_A2,           kEs30, kFromImage},
    {{GL_RGBA,            GL_UNSIGNED_INT_2_10_10_10_REV},    GL_RGB5_A1,            kEs30},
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
    {{GL_RGB,             GL_UNSIGNED_BYTE},                  GL_RGB8,               kEs30, kFromImage},
    {{GL_RGB,             GL_UNSIGNED_BYTE},                  GL_RGB565,             kEs30, kFromImage},
    {{GL_RGB,             GL_UNSIGNED_BYTE},                  GL_SRGB8,              kEs30, kFromImage},
    {{GL_RGB,             GL_BYTE},                           GL_RGB8_SNORM,         kEs30},
    {{GL_RGB,             GL_UNSIGNED_SHORT_5_6_5},           GL_RGB565,             kEs30, kFromImage},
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
    {{GL_RG,              GL_UNSIGNED_BYTE},                  GL_RG8,                kEs30, kFromImage},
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
    {{GL_RED,             GL_UNSIGNED_BYTE},                  GL_R8,                 kEs30, kFromImage},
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
    {{GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT},                 GL_DEPTH_COMPONENT16,  kEs30},
    {{GL_DEPTH_COMPONENT, GL_UNSIGNED_INT},                   GL_DEPTH_COMPONENT24,  kEs30},
    {{GL_DEPTH_COMPONENT, GL_UNSIGNED_INT},                   GL_DEPTH_COMPONENT16,  kEs30},
    {{GL_DEPTH_COMPONENT, GL_FLOAT},                          GL_DEPTH_COMPONENT32F, kEs30},
    {{GL_DEPTH_STENCIL,   GL_UNSIGNED_INT_24_8},              GL_DEPTH24_STENCIL8,   kEs30},
    {{GL_DEPTH_STENCIL,   GL_FLOAT_32_UNSIGNED_INT_24_8_REV}, GL_DEPTH32F_STENCIL8,  kEs30},

    // ES 3.2 table 8.2.
    {{GL_STENCIL_INDEX,   GL_UNSIGNED_BYTE},                  GL_STENCIL_INDEX8,     kEs32},
});
// clang-format on

constexpr auto kRows = [] {
  using format_table::kUnsized;
  std::array<Upload, kSizedRows.size() + kUnsized.size()> rows = {};
  auto* const next = std::copy(kSizedRows.begin(), kSizedRows.end(), rows.begin());
  std::transform(kUnsized.begin(), kUnsized.end(), next, [](const format_table::UnsizedRow& row) {
    const GLenum base = row.pixels.format;
    return Upload{row.pixels, base, row.texture,
                  base != GL_DEPTH_COMPONENT && base != GL_DEPTH_STENCIL};
  });
  return rows;
}();

constexpr SortedIndex kIndex(kRows, [](const Upload& row) {
  return TokenKey(row.internalformat, row.pixels.format, row.pixels.type);
});

// The pixels have the components of the format, and are integers exactly if it is.
constexpr bool MatchesItsFormat(const Upload& row) {
  return std::any_of(
      format_table::kSized.begin(), format_table::kSized.end(), [&](const FormatInfo& format) {
        return format.name == row.internalformat && format.transfer().format == row.pixels.format;
      });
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
