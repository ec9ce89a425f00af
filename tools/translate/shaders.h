// The shaders that stand for texgate's own calls on a real driver.
#ifndef TEXGATE_TOOLS_TRANSLATE_SHADERS_H_
#define TEXGATE_TOOLS_TRANSLATE_SHADERS_H_

#include <array>
#include <optional>
#include <string>

#include "core/state.h"

namespace texgate::translate {

// Passes on the attribute `position`.
std::string VertexShader(const State& state);

// Writes the uniform `value` to each draw buffer, in the buffer's own type.
std::string FillShader(const State& state);

// The last two look up the sampler `image` at the uniform `value`.

// Writes white, unless it finds what an incomplete texture gives. From ES 3.0 on it expects a
// texture whose swizzle makes red 1 and alpha 0.
std::string CompletenessShader(const State& state, GLenum target);

// Writes to pixel i the bytes of component i as a float, the lowest first.
std::string LookupShader(const State& state, GLenum target, float lod);

// Whether the bound texture is complete, and its lookups compare depth.
bool ComparesDepth(const State& state, GLenum target);

}  // namespace texgate::translate

#endif  // TEXGATE_TOOLS_TRANSLATE_SHADERS_H_
