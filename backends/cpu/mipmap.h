// The box filter of GenerateMipmap: ES 3.0 section 3.8.10.5.
#ifndef TEXGATE_BACKENDS_CPU_MIPMAP_H_
#define TEXGATE_BACKENDS_CPU_MIPMAP_H_

#include "backends/cpu/texel_image.h"

namespace texgate::cpu {

// Gives each texel of the next level the mean of the part of `source` that it covers. It takes no
// memory if the cells of the next level are fully reserved.
void Reduce(const TexelImage& source, TexelImage& next_level, bool decode_srgb);

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_MIPMAP_H_
