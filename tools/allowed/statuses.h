// The statuses that a framebuffer may have on a driver that keeps to the specifications.
#ifndef TEXGATE_TOOLS_ALLOWED_STATUSES_H_
#define TEXGATE_TOOLS_ALLOWED_STATUSES_H_

#include "core/state.h"
#include "tools/allowed/tokens.h"

namespace texgate::allowed {

// For the framebuffer that is bound to a valid target.
Tokens Statuses(const State& state, GLenum target);

}  // namespace texgate::allowed

#endif  // TEXGATE_TOOLS_ALLOWED_STATUSES_H_
