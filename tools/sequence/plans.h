// Runs of calls that build what single random calls would hardly reach.
#ifndef TEXGATE_TOOLS_SEQUENCE_PLANS_H_
#define TEXGATE_TOOLS_SEQUENCE_PLANS_H_

#include <deque>

#include "core/state.h"
#include "tools/sequence/intent.h"
#include "tools/sequence/random.h"

namespace texgate::sequence {

// Adds one plan: a complete texture, a framebuffer and its use, a resolve, a transfer through a
// buffer, a change from another context, and so on. Some of its calls may not exist in the profile.
void AddPlan(const State& state, Random& random, std::deque<Intent>& intents);

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_PLANS_H_
