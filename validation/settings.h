// The calls that set simple state: switches, stencil masks, scissor, hints and extensions.
#ifndef TEXGATE_VALIDATION_SETTINGS_H_
#define TEXGATE_VALIDATION_SETTINGS_H_

#include <optional>

#include "core/pointer.h"
#include "core/state.h"

namespace texgate {

// Whether texgate acts on the capability here, and so a host must leave it to texgate.
bool OwnsCapability(const State& state, GLenum capability);

Verdict CheckSwitch(const State& state, GLenum capability);
Verdict CheckStencilMaskSeparate(const State& state, GLenum face, GLuint mask);
Verdict CheckScissor(const State& state, GLint x, GLint y, GLsizei width, GLsizei height);
Verdict CheckHint(const State& state, GLenum target, GLenum mode);

// Warns of an extension that texgate knows and the device does not offer.
Verdict CheckExtensionOffered(const State& state, In<char> name);

// Empty if the name is null or unknown.
std::optional<Extension> NamedExtension(In<char> name);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_SETTINGS_H_
