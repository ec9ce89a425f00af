// What a texture lookup makes of its coordinates and level of detail.
#ifndef TEXGATE_BACKENDS_COMMON_LOOKUP_H_
#define TEXGATE_BACKENDS_COMMON_LOOKUP_H_

#include <cstdint>

#include "core/backend.h"

namespace texgate {

// NaN counts as 0, and infinity as the largest float.
double Finite(float value);

// ES 3.2 table 8.21 and EXT_texture_mirror_clamp_to_edge. The texel is a whole number, which may be
// too large for any integer type.
int32_t Wrap(GLenum mode, double texel, int32_t size);

int32_t SelectLayer(double coordinate, int32_t layers);

// ES 3.0 equation 3.18.
double ClampedLod(const SampleRequest& request);

constexpr bool IsLinearWithinLevel(GLenum filter) {
  return filter == GL_LINEAR || filter == GL_LINEAR_MIPMAP_NEAREST ||
         filter == GL_LINEAR_MIPMAP_LINEAR;
}

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_COMMON_LOOKUP_H_
