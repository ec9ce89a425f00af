// The advanced blend equations: ES 3.2 section 15.1.5.3.
#ifndef TEXGATE_BACKENDS_CPU_ADVANCED_BLEND_H_
#define TEXGATE_BACKENDS_CPU_ADVANCED_BLEND_H_

#include <optional>

#include "formats/gl.h"
#include "formats/texel.h"

namespace texgate::cpu {

// All three colours are premultiplied. Returns nothing if the equation is not an advanced one.
std::optional<Texel> BlendAdvanced(GLenum equation, const Texel& source, const Texel& destination);

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_ADVANCED_BLEND_H_
