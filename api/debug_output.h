// Sends messages to KHR_debug's callback or log.
#ifndef TEXGATE_API_DEBUG_OUTPUT_H_
#define TEXGATE_API_DEBUG_OUTPUT_H_

#include "api/context.h"
#include "core/debug_state.h"
#include "validation/rule.h"

namespace texgate {

// A hash of its name, and so as stable as that.
GLuint DebugId(const Rule& rule);
MessageKind KindOf(const Finding& finding);

// Whether a message is enabled under that filter, and has somewhere to go.
bool WouldBeHeard(const State& state, const MessageKind& kind, const MessageFilter& filter);
inline bool WouldBeHeard(const State& state, const MessageKind& kind) {
  return WouldBeHeard(state, kind, state.debug.filter);
}

// For a message that would be heard. Its text is cut to the longest allowed.
void Emit(Context& context, DebugMessage message);

}  // namespace texgate

#endif  // TEXGATE_API_DEBUG_OUTPUT_H_
