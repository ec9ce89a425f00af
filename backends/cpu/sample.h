// Texture lookups: ES 3.0 sections 3.8.9 to 3.8.16.
#ifndef TEXGATE_BACKENDS_CPU_SAMPLE_H_
#define TEXGATE_BACKENDS_CPU_SAMPLE_H_

#include "backends/astc/astc_decoder.h"
#include "core/backend.h"

namespace texgate::cpu {

// A coordinate or a level of detail that is NaN counts as 0, and an infinite one as the largest
// float. Only decoding ASTC may throw std::bad_alloc.
Texel SampleTexture(const SampleRequest& request, AstcDecoder& astc);

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_SAMPLE_H_
