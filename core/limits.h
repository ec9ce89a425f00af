// A device's implementation-dependent limits.
#ifndef TEXGATE_CORE_LIMITS_H_
#define TEXGATE_CORE_LIMITS_H_

#include <array>
#include <cstdint>

#include "formats/features.h"
#include "formats/gl.h"

namespace texgate {

// The initial values are the default device's.
struct Limits {
  int32_t texture_size = 16384;
  int32_t cube_map_size = 16384;
  int32_t renderbuffer_size = 16384;
  int32_t texture_3d_size = 2048;
  int32_t array_layers = 2048;
  int32_t color_attachments = 8;
  int32_t draw_buffers = 8;
  int32_t combined_texture_units = 192;
  int32_t fragment_texture_units = 32;
  int32_t vertex_texture_units = 32;
  int32_t lod_bias = 16;
  int32_t samples = 4;
  int32_t integer_samples = 4;
  int32_t color_texture_samples = 4;
  int32_t depth_texture_samples = 4;
  int32_t framebuffer_width = 16384;
  int32_t framebuffer_height = 16384;
  int32_t framebuffer_layers = 2048;
  int32_t framebuffer_samples = 4;
  int32_t image_units = 192;
  int32_t texture_buffer_size = 134217728;
  int32_t texture_buffer_alignment = 16;
  int32_t anisotropy = 16;
};

inline constexpr int kMaxSize = 65536;
inline constexpr int kMaxColorAttachments = 16;
inline constexpr int kMaxTextureUnits = 1024;
inline constexpr int kMaxSamples = 64;

struct LimitInfo {
  GLenum pname;
  int32_t Limits::*value;
  int32_t least;  // What texgate can work with, which may be less than the specifications ask.
  int32_t most;
  Condition when;  // Where it can be queried.
};

// clang-format off
inline constexpr auto kLimits = std::to_array<LimitInfo>({
    {GL_MAX_TEXTURE_SIZE,                 &Limits::texture_size,           1, kMaxSize, kAlways},
    {GL_MAX_CUBE_MAP_TEXTURE_SIZE,        &Limits::cube_map_size,          1, kMaxSize, kAlways},
    {GL_MAX_RENDERBUFFER_SIZE,            &Limits::renderbuffer_size,      1, kMaxSize, kAlways},
    {GL_MAX_3D_TEXTURE_SIZE,              &Limits::texture_3d_size,        1, kMaxSize, kTexture3D},
    {GL_MAX_ARRAY_TEXTURE_LAYERS,         &Limits::array_layers,           1, kMaxSize, kEs30},
    {GL_MAX_COLOR_ATTACHMENTS,            &Limits::color_attachments,      1, kMaxColorAttachments, kSeveralDrawBuffers},
    {GL_MAX_DRAW_BUFFERS,                 &Limits::draw_buffers,           1, kMaxColorAttachments, kSeveralDrawBuffers},
    {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, &Limits::combined_texture_units, 1, kMaxTextureUnits, kAlways},
    {GL_MAX_TEXTURE_IMAGE_UNITS,          &Limits::fragment_texture_units, 1, kMaxTextureUnits, kAlways},
    {GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS,   &Limits::vertex_texture_units,   0, kMaxTextureUnits, kAlways},
    {GL_MAX_TEXTURE_LOD_BIAS,             &Limits::lod_bias,               0, kMaxSize, kEs30},
    {GL_MAX_SAMPLES,                      &Limits::samples,                1, kMaxSamples, kMultisampling},
    {GL_MAX_INTEGER_SAMPLES,              &Limits::integer_samples,        1, kMaxSamples, kEs31},
    {GL_MAX_COLOR_TEXTURE_SAMPLES,        &Limits::color_texture_samples,  1, kMaxSamples, kEs31},
    {GL_MAX_DEPTH_TEXTURE_SAMPLES,        &Limits::depth_texture_samples,  1, kMaxSamples, kEs31},
    {GL_MAX_FRAMEBUFFER_WIDTH,            &Limits::framebuffer_width,      1, kMaxSize, kEs31},
    {GL_MAX_FRAMEBUFFER_HEIGHT,           &Limits::framebuffer_height,     1, kMaxSize, kEs31},
    {GL_MAX_FRAMEBUFFER_LAYERS,           &Limits::framebuffer_layers,     1, kMaxSize, kEs32},
    {GL_MAX_FRAMEBUFFER_SAMPLES,          &Limits::framebuffer_samples,    1, kMaxSamples, kEs31},
    {GL_MAX_IMAGE_UNITS,                  &Limits::image_units,            1, kMaxTextureUnits, kEs31},
    {GL_MAX_TEXTURE_BUFFER_SIZE,          &Limits::texture_buffer_size,    1, INT32_MAX, kBufferTextures},
    {GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT,  &Limits::texture_buffer_alignment, 1, 256, kBufferTextures},
    {GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT,   &Limits::anisotropy,             1, kMaxSize, kExtTextureFilterAnisotropic},
});
// clang-format on

constexpr const LimitInfo* FindLimit(GLenum pname) {
  for (const LimitInfo& limit : kLimits) {
    if (limit.pname == pname) return &limit;
  }
  return nullptr;
}

}  // namespace texgate

#endif  // TEXGATE_CORE_LIMITS_H_
