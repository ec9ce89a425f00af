// Blending and colour masks, for all draw buffers or for one: ES 3.2 sections 15.1.5 and 15.2.2.
#ifndef TEXGATE_VALIDATION_BLENDING_H_
#define TEXGATE_VALIDATION_BLENDING_H_

#include <optional>

#include "core/state.h"

namespace texgate {

// Unset by the calls that change every draw buffer.
using DrawBufferIndex = std::optional<GLuint>;

// A token, with the name of the parameter that gave it. The short forms of the blend calls give
// one argument to two places.
struct NamedToken {
  const char* parameter;
  GLenum token;
};

struct BlendEquations {
  NamedToken rgb;
  NamedToken alpha;
  DrawBufferIndex buffer;
};

struct BlendFactors {
  NamedToken source_rgb;
  NamedToken destination_rgb;
  NamedToken source_alpha;
  NamedToken destination_alpha;
  DrawBufferIndex buffer;
};

struct ColorMaskChange {
  ColorMask mask;
  DrawBufferIndex buffer;
};

Verdict CheckBlendEquations(const State& state, const BlendEquations& equations);
Verdict CheckBlendFactors(const State& state, const BlendFactors& factors);
Verdict CheckColorMask(const State& state, const ColorMaskChange& change);
Verdict CheckIndexedSwitch(const State& state, GLenum target, GLuint index);

// What a draw asks of the blending of its draw buffers. Expects a complete framebuffer.
Verdict CheckBlendable(const State& state);

// For one buffer that a draw or clear writes.
Verdict CheckMaskSuits(const State& state, const Attachment& attachment);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_BLENDING_H_
