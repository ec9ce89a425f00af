// Notes in a history what a call has set.
#ifndef TEXGATE_TOOLS_AUDIT_STAMPING_H_
#define TEXGATE_TOOLS_AUDIT_STAMPING_H_

#include "core/state.h"
#include "tools/audit/history.h"
#include "tools/audit/role.h"

namespace texgate::audit {

// The aspects of objects that have no token in the call that sets them.
inline constexpr Aspect kFirstBinding = {GL_TEXTURE};
inline constexpr Aspect kRenderbufferImage = {GL_RENDERBUFFER};
inline constexpr Aspect kReadBuffer = {GL_READ_BUFFER};
inline constexpr Aspect kBufferSize = {GL_BUFFER_SIZE};
inline constexpr Aspect kBufferMapping = {GL_BUFFER_MAPPED};

struct Chronicle {
  History& objects;
  Stamps& context;  // Its settings and bindings.
};

// After a valid call.
void StampChanges(const State& state, const Made& made, const Place& place, Chronicle chronicle);

// After a refused one: an image that it leaves undefined may be what a later call trips over.
void StampRefusal(const State& state, const Made& made, const Place& place, History& history);

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_STAMPING_H_
