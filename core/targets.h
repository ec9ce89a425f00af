// The binding points of textures and buffers, and the capabilities of Enable.
#ifndef TEXGATE_CORE_TARGETS_H_
#define TEXGATE_CORE_TARGETS_H_

#include <array>
#include <cstddef>

#include "core/image.h"
#include "formats/features.h"

namespace texgate {

struct TextureTarget {
  // A call that takes one kind takes those before it too.
  enum class Kind : uint8_t { kMipmapped, kExternal, kMultisample, kBuffer };

  GLenum token;
  GLenum binding;
  TextureType type;
  int dimensions;  // Of the calls that define its images.
  Condition when;
  Kind kind = Kind::kMipmapped;
};

struct BufferTarget {
  GLenum token;
  GLenum binding;
  Condition when;
};

// A token that a parameter accepts under a condition.
struct Choice {
  GLenum token;
  Condition when = kAlways;
};

// clang-format off
// In the order of TextureType.
inline constexpr std::array<TextureTarget, kTextureTypeCount> kTextureTargets = {{
    {GL_TEXTURE_2D,       GL_TEXTURE_BINDING_2D,       TextureType::k2D,      2, kAlways},
    {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP, TextureType::kCubeMap, 2, kAlways},
    {GL_TEXTURE_3D,       GL_TEXTURE_BINDING_3D,       TextureType::k3D,      3, kTexture3D},
    {GL_TEXTURE_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY, TextureType::k2DArray, 3, kEs30},
    {GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_BINDING_CUBE_MAP_ARRAY,
     TextureType::kCubeMapArray,       3, kCubeMapArrays},
    {GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_BINDING_2D_MULTISAMPLE,
     TextureType::k2DMultisample,      2, kEs31,              TextureTarget::Kind::kMultisample},
    {GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY,
     TextureType::k2DMultisampleArray, 3, kMultisampleArrays, TextureTarget::Kind::kMultisample},
    {GL_TEXTURE_BUFFER, GL_TEXTURE_BINDING_BUFFER,
     TextureType::kBuffer,             1, kBufferTextures,    TextureTarget::Kind::kBuffer},
    {GL_TEXTURE_EXTERNAL_OES, GL_TEXTURE_BINDING_EXTERNAL_OES,
     TextureType::kExternal,           2, kOesEglImageExternal, TextureTarget::Kind::kExternal},
}};

inline constexpr auto kBufferTargets = std::to_array<BufferTarget>({
    {GL_PIXEL_UNPACK_BUFFER,       GL_PIXEL_UNPACK_BUFFER_BINDING,       kEs30},
    {GL_PIXEL_PACK_BUFFER,         GL_PIXEL_PACK_BUFFER_BINDING,         kEs30},
    {GL_ARRAY_BUFFER,              GL_ARRAY_BUFFER_BINDING,              kAlways},
    {GL_ELEMENT_ARRAY_BUFFER,      GL_ELEMENT_ARRAY_BUFFER_BINDING,      kAlways},
    {GL_COPY_READ_BUFFER,          GL_COPY_READ_BUFFER_BINDING,          kEs30},
    {GL_COPY_WRITE_BUFFER,         GL_COPY_WRITE_BUFFER_BINDING,         kEs30},
    {GL_TRANSFORM_FEEDBACK_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, kEs30},
    {GL_UNIFORM_BUFFER,            GL_UNIFORM_BUFFER_BINDING,            kEs30},
    {GL_ATOMIC_COUNTER_BUFFER,     GL_ATOMIC_COUNTER_BUFFER_BINDING,     kEs31},
    {GL_DISPATCH_INDIRECT_BUFFER,  GL_DISPATCH_INDIRECT_BUFFER_BINDING,  kEs31},
    {GL_DRAW_INDIRECT_BUFFER,      GL_DRAW_INDIRECT_BUFFER_BINDING,      kEs31},
    {GL_SHADER_STORAGE_BUFFER,     GL_SHADER_STORAGE_BUFFER_BINDING,     kEs31},
    {GL_TEXTURE_BUFFER,            GL_TEXTURE_BUFFER_BINDING,            kBufferTextures},
});

// texgate acts on the first few. It keeps the rest so that Enable and IsEnabled are whole.
inline constexpr size_t kSwitchesActedOn = 5;
inline constexpr auto kSwitches = std::to_array<Choice>({
    {GL_BLEND},
    {GL_SCISSOR_TEST},
    {GL_RASTERIZER_DISCARD, kEs30},
    {GL_DEBUG_OUTPUT, kDebugOutput},
    {GL_DEBUG_OUTPUT_SYNCHRONOUS, kDebugOutput},
    {GL_CULL_FACE},
    {GL_DEPTH_TEST},
    {GL_DITHER},
    {GL_POLYGON_OFFSET_FILL},
    {GL_SAMPLE_ALPHA_TO_COVERAGE},
    {GL_SAMPLE_COVERAGE},
    {GL_STENCIL_TEST},
    {GL_PRIMITIVE_RESTART_FIXED_INDEX, kNativeEs30},
    {GL_SAMPLE_MASK, kEs31},
    {GL_SAMPLE_SHADING, kEs32},
});
// clang-format on

// The row of a table that has this token, whatever the profile; null if there is none. Tables have
// their commonest rows first.
template <typename Table>
constexpr const typename Table::value_type* FindToken(const Table& table, GLenum token) {
  for (const auto& row : table) {
    if (row.token == token) [[likely]]
      return &row;
  }
  return nullptr;
}

// Unrolled, a search of a constant table is comparisons with constants, or nothing at all.
template <typename Row, size_t kRows>
constexpr const Row* FindToken(const std::array<Row, kRows>& table, GLenum token) {
#pragma GCC unroll 16
  for (size_t row = 0; row < kRows; ++row) {
    if (table[row].token == token) [[likely]]
      return &table[row];
  }
  return nullptr;
}

// The token must be in the table.
template <typename Table>
constexpr size_t RowOf(const Table& table, GLenum token) {
  return static_cast<size_t>(FindToken(table, token) - table.data());
}

constexpr const TextureTarget& TargetOf(TextureType type) {
  return kTextureTargets[static_cast<size_t>(type)];
}

constexpr bool HasMipmaps(TextureType type) {
  return TargetOf(type).kind == TextureTarget::Kind::kMipmapped;
}

constexpr bool IsMultisample(TextureType type) {
  return TargetOf(type).kind == TextureTarget::Kind::kMultisample;
}
// Whether lookups go through sampler state, and do not just fetch a texel.
constexpr bool IsFiltered(TextureType type) {
  return TargetOf(type).kind <= TextureTarget::Kind::kExternal;
}
// ES 3.2 section 9.2.2.1. The layers of a cube map are its faces.
constexpr bool IsLayered(TextureType type) {
  return TargetOf(type).dimensions == 3 || type == TextureType::kCubeMap;
}

constexpr bool IsCubeFace(GLenum target) {
  return target - GL_TEXTURE_CUBE_MAP_POSITIVE_X < GLenum{kCubeFaces};
}

// An image target is a cube face, or the target of any other texture.
constexpr GLenum TextureTargetOf(GLenum image_target) {
  return IsCubeFace(image_target) ? GL_TEXTURE_CUBE_MAP : image_target;
}

constexpr ImageIndex IndexOf(GLenum image_target, GLint level) {
  const GLenum face = IsCubeFace(image_target) ? image_target - GL_TEXTURE_CUBE_MAP_POSITIVE_X : 0;
  return {static_cast<int32_t>(face), level};
}

constexpr GLenum ImageTargetOf(TextureType type, int face) {
  if (type != TextureType::kCubeMap) return TargetOf(type).token;
  return GL_TEXTURE_CUBE_MAP_POSITIVE_X + static_cast<GLenum>(face);
}

}  // namespace texgate

#endif  // TEXGATE_CORE_TARGETS_H_
