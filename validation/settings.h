// The calls that set simple state: switches, blending, masks, scissor, hints and extensions.
#ifndef TEXGATE_VALIDATION_SETTINGS_H_
#define TEXGATE_VALIDATION_SETTINGS_H_

#include <optional>

#include "core/pointer.h"
#include "core/state.h"

namespace texgate {

// A token, with the name of the parameter that gave it. The short forms of the blend calls give
// one argument to two places.
struct NamedToken {
  const char* parameter;
  GLenum token;
};

struct BlendEquations {
  NamedToken rgb;
  NamedToken alpha;
};

struct BlendFactors {
  NamedToken source_rgb;
  NamedToken destination_rgb;
  NamedToken source_alpha;
  NamedToken destination_alpha;
};

Verdict CheckSwitch(const State& state, GLenum capability);
Verdict CheckBlendEquations(const State& state, const BlendEquations& equations);
Verdict CheckBlendFactors(const State& state, const BlendFactors& factors);
Verdict CheckStencilMaskSeparate(const State& state, GLenum face, GLuint mask);
Verdict CheckScissor(const State& state, GLint x, GLint y, GLsizei width, GLsizei height);
Verdict CheckHint(const State& state, GLenum target, GLenum mode);

// Warns of an extension that texgate knows and the device does not offer.
Verdict CheckExtensionOffered(const State& state, In<char> name);

// Empty if the name is null or unknown.
std::optional<Extension> NamedExtension(In<char> name);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_SETTINGS_H_
