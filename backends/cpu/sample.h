// Texture lookups: ES 3.0 sections 3.8.9 to 3.8.16.
#ifndef TEXGATE_BACKENDS_CPU_SAMPLE_H_
#define TEXGATE_BACKENDS_CPU_SAMPLE_H_

#include "core/backend.h"

namespace texgate::cpu {

// A coordinate or a level of detail that is NaN counts as 0, and an infinite one as the largest
// float. Depth, or the stencil of a texture with no depth, is returned as (value, 0, 0, 1).
Texel SampleTexture(const SampleRequest& request);

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_SAMPLE_H_
