// Whether a framebuffer can be drawn to and read: ES 3.0 section 4.4.4, and WebGL's restrictions.
#ifndef TEXGATE_VALIDATION_FRAMEBUFFER_COMPLETENESS_H_
#define TEXGATE_VALIDATION_FRAMEBUFFER_COMPLETENESS_H_

#include "core/state.h"

namespace texgate {

// Computed afresh. An incomplete attachment is reported before any fault of the whole.
Verdict ComputeFramebufferCompleteness(const Capabilities& caps, const Framebuffer& framebuffer);

// Uses the framebuffer's cache. Expects a valid target.
const Verdict& CheckFramebufferComplete(const State& state, GLenum target);

// The attachment point that takes all of a format's components.
GLenum ProperAttachment(Format format);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_FRAMEBUFFER_COMPLETENESS_H_
