// ES 3.0 section 4.1.7, with what ES 3.2, EXT_color_buffer_float and EXT_render_snorm add.
#ifndef TEXGATE_BACKENDS_CPU_BLEND_H_
#define TEXGATE_BACKENDS_CPU_BLEND_H_

#include "core/blend_state.h"
#include "formats/format.h"
#include "formats/texel.h"

namespace texgate::cpu {

// All colours are linear. They and the factors are clamped first if the target is fixed-point.
Texel Blend(const BlendState& state, ComponentType target, const Texel& source,
            const Texel& destination);

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_BLEND_H_
