// The parameters of textures and samplers, with their initial values.
#ifndef TEXGATE_CORE_SAMPLER_STATE_H_
#define TEXGATE_CORE_SAMPLER_STATE_H_

#include "formats/gl.h"
#include "formats/texel.h"

namespace texgate {

struct SamplerState {
  GLenum min_filter = GL_NEAREST_MIPMAP_LINEAR;
  GLenum mag_filter = GL_LINEAR;
  GLenum wrap_s = GL_REPEAT;
  GLenum wrap_t = GL_REPEAT;
  GLenum wrap_r = GL_REPEAT;
  GLenum compare_mode = GL_NONE;
  GLenum compare_func = GL_LEQUAL;
  GLfloat min_lod = -1000;
  GLfloat max_lod = 1000;
  GLfloat max_anisotropy = 1;
  GLenum srgb_decode = GL_DECODE_EXT;
  Texel border_color = {};  // As given: floats or integers, not yet clamped to any format.

  constexpr bool uses_mipmaps() const {
    return min_filter != GL_NEAREST && min_filter != GL_LINEAR;
  }
  constexpr bool operator==(const SamplerState&) const = default;
};

struct TextureParameters : SamplerState {
  GLint base_level = 0;
  GLint max_level = 1000;
  GLint immutable_levels = 0;
  GLint required_units = 1;
  GLenum swizzle_r = GL_RED;
  GLenum swizzle_g = GL_GREEN;
  GLenum swizzle_b = GL_BLUE;
  GLenum swizzle_a = GL_ALPHA;
  GLenum depth_stencil_mode = GL_DEPTH_COMPONENT;
  GLenum image_compatibility = GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_SAMPLER_STATE_H_
