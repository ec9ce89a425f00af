// The state that blending reads, with its initial values.
#ifndef TEXGATE_CORE_BLEND_STATE_H_
#define TEXGATE_CORE_BLEND_STATE_H_

#include <array>

#include "formats/gl.h"

namespace texgate {

using ColorMask = std::array<bool, 4>;

struct BlendState {
  GLenum equation_rgb = GL_FUNC_ADD;  // Both hold an advanced equation, if one is set.
  GLenum equation_alpha = GL_FUNC_ADD;
  GLenum source_rgb = GL_ONE;
  GLenum destination_rgb = GL_ZERO;
  GLenum source_alpha = GL_ONE;
  GLenum destination_alpha = GL_ZERO;
  std::array<GLfloat, 4> color = {};

  constexpr bool operator==(const BlendState&) const = default;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_BLEND_STATE_H_
