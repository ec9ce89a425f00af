#include "formats/view_table.h"

#include <algorithm>
#include <array>

namespace texgate {
namespace {

// clang-format off
constexpr auto kBufferFormats = std::to_array<GLenum>({
    GL_R8,    GL_R16F,    GL_R32F,    GL_R8I,    GL_R16I,    GL_R32I,    GL_R8UI,    GL_R16UI,    GL_R32UI,
    GL_RG8,   GL_RG16F,   GL_RG32F,   GL_RG8I,   GL_RG16I,   GL_RG32I,   GL_RG8UI,   GL_RG16UI,   GL_RG32UI,
                          GL_RGB32F,                         GL_RGB32I,                           GL_RGB32UI,
    GL_RGBA8, GL_RGBA16F, GL_RGBA32F, GL_RGBA8I, GL_RGBA16I, GL_RGBA32I, GL_RGBA8UI, GL_RGBA16UI, GL_RGBA32UI,
    GL_R16_EXT, GL_RG16_EXT, GL_RGBA16_EXT,
});

constexpr auto kImageFormats = std::to_array<GLenum>({
    GL_RGBA32F,  GL_RGBA16F,              GL_R32F,
    GL_RGBA32UI, GL_RGBA16UI, GL_RGBA8UI, GL_R32UI,
    GL_RGBA32I,  GL_RGBA16I,  GL_RGBA8I,  GL_R32I,
    GL_RGBA8,    GL_RGBA8_SNORM,
});

// Table 16.4 sorts colour formats by size, and compressed ones by encoding. It leaves these out,
// along with luminance and alpha.
constexpr auto kClassless = std::to_array<GLenum>({
    GL_RGB565, GL_RGBA4, GL_RGB5_A1, GL_RGB10_EXT, GL_BGRA8_EXT, GL_SR8_EXT, GL_SRG8_EXT,
    GL_ETC1_RGB8_OES,
});
// clang-format on

bool Lists(std::span<const GLenum> table, GLenum format) {
  return std::find(table.begin(), table.end(), format) != table.end();
}

bool HasClass(Format format) {
  return format->layout.color[0] != 0 && !format->is_luminance() &&
         !Lists(kClassless, format->effective);
}

}  // namespace

const Condition& BufferTextureCondition(Format format) {
  return Lists(kBufferFormats, format->name) ? format->texture : kNever;
}

bool IsImageFormat(Format format) { return Lists(kImageFormats, format->name); }

bool AreCopyCompatible(Format first, Format second) {
  if (first->effective == second->effective) return true;
  if (!HasClass(first) || !HasClass(second)) return false;
  if (!first->compressed() || !second->compressed()) return TexelBytes(first) == TexelBytes(second);
  return first->layout.block == second->layout.block && first->base == second->base;
}

int TexelBytes(Format format) { return static_cast<int>(ImageBytes(format, {1, 1}).value()); }

}  // namespace texgate
