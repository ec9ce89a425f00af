// Pixels in client memory: the `format` and `type` arguments of a transfer.
#ifndef TEXGATE_FORMATS_PIXEL_FORMAT_H_
#define TEXGATE_FORMATS_PIXEL_FORMAT_H_

#include <array>
#include <cstddef>
#include <optional>

#include "formats/gl.h"
#include "formats/token_index.h"

namespace texgate {

struct PixelFormatInfo {
  GLenum format;
  GLenum base;  // The base internal format with the same components.
  int components;
  bool integer;
};

struct PixelTypeInfo {
  GLenum type;
  int element_bytes;    // The size of the GL data type, to which buffer offsets must be aligned.
  int packed_elements;  // Elements that make a whole pixel; 0 if each holds one component.
};

// clang-format off
// ES 3.0 table 3.5, ES 3.2's stencil, and those of extensions. A base's own format comes first.
inline constexpr auto kPixelFormats = std::to_array<PixelFormatInfo>({
    {GL_RGBA,            GL_RGBA,            4, false},
    {GL_RGB,             GL_RGB,             3, false},
    {GL_RG,              GL_RG,              2, false},
    {GL_RED,             GL_RED,             1, false},
    {GL_LUMINANCE_ALPHA, GL_LUMINANCE_ALPHA, 2, false},
    {GL_LUMINANCE,       GL_LUMINANCE,       1, false},
    {GL_ALPHA,           GL_ALPHA,           1, false},
    {GL_RGBA_INTEGER,    GL_RGBA,            4, true},
    {GL_RGB_INTEGER,     GL_RGB,             3, true},
    {GL_RG_INTEGER,      GL_RG,              2, true},
    {GL_RED_INTEGER,     GL_RED,             1, true},
    {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, 1, false},
    {GL_DEPTH_STENCIL,   GL_DEPTH_STENCIL,   2, false},
    {GL_STENCIL_INDEX,   GL_STENCIL_INDEX,   1, true},
    {GL_BGRA_EXT,        GL_RGBA,            4, false},
    {GL_SRGB_ALPHA_EXT,  GL_RGBA,            4, false},
    {GL_SRGB_EXT,        GL_RGB,             3, false},
});

// ES 3.0 tables 3.4 and 3.6, OES_texture_half_float and EXT_read_format_bgra.
inline constexpr auto kPixelTypes = std::to_array<PixelTypeInfo>({
    {GL_UNSIGNED_BYTE,                  1, 0},
    {GL_FLOAT,                          4, 0},
    {GL_HALF_FLOAT,                     2, 0},
    {GL_HALF_FLOAT_OES,                 2, 0},
    {GL_BYTE,                           1, 0},
    {GL_UNSIGNED_SHORT,                 2, 0},
    {GL_SHORT,                          2, 0},
    {GL_UNSIGNED_INT,                   4, 0},
    {GL_INT,                            4, 0},
    {GL_UNSIGNED_SHORT_5_6_5,           2, 1},
    {GL_UNSIGNED_SHORT_4_4_4_4,         2, 1},
    {GL_UNSIGNED_SHORT_5_5_5_1,         2, 1},
    {GL_UNSIGNED_INT_2_10_10_10_REV,    4, 1},
    {GL_UNSIGNED_INT_10F_11F_11F_REV,   4, 1},
    {GL_UNSIGNED_INT_5_9_9_9_REV,       4, 1},
    {GL_UNSIGNED_INT_24_8,              4, 1},
    {GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 4, 2},
    {GL_UNSIGNED_SHORT_4_4_4_4_REV_EXT, 2, 1},
    {GL_UNSIGNED_SHORT_1_5_5_5_REV_EXT, 2, 1},
});
// clang-format on

inline constexpr TokenIndex kPixelFormatIndex(kPixelFormats, [](const PixelFormatInfo& row) {
  return row.format;
});
inline constexpr TokenIndex kPixelTypeIndex(kPixelTypes,
                                            [](const PixelTypeInfo& row) { return row.type; });

// Both return null for a token that no profile accepts.
constexpr const PixelFormatInfo* FindPixelFormat(GLenum format) {
  const std::optional<size_t> row = kPixelFormatIndex.Find(format);
  return row ? &kPixelFormats[*row] : nullptr;
}

constexpr const PixelTypeInfo* FindPixelType(GLenum type) {
  const std::optional<size_t> row = kPixelTypeIndex.Find(type);
  return row ? &kPixelTypes[*row] : nullptr;
}

struct PixelFormat {
  GLenum format = GL_NONE;
  GLenum type = GL_NONE;

  constexpr bool operator==(const PixelFormat&) const = default;
};

// Zero if either token is unknown.
constexpr int BytesPerPixel(PixelFormat pixels) {
  const std::optional<size_t> format = kPixelFormatIndex.Find(pixels.format);
  const std::optional<size_t> type = kPixelTypeIndex.Find(pixels.type);
  if (!format || !type) return 0;
  const PixelTypeInfo& info = kPixelTypes[*type];
  return info.element_bytes *
         (info.packed_elements != 0 ? info.packed_elements : kPixelFormats[*format].components);
}

}  // namespace texgate

#endif  // TEXGATE_FORMATS_PIXEL_FORMAT_H_
