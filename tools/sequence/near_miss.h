// Spoils one argument of a step.
#ifndef TEXGATE_TOOLS_SEQUENCE_NEAR_MISS_H_
#define TEXGATE_TOOLS_SEQUENCE_NEAR_MISS_H_

#include "core/state.h"
#include "tools/sequence/random.h"
#include "tools/sequence/step.h"

namespace texgate::sequence {

// One wrong token, a number one off or at a limit or at the end of its type, a stale name, or a
// pointer of the other kind. The step may well stay valid. Its memory has to be fitted afterwards.
void MissNarrowly(const State& state, Random& random, Step& step);

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_NEAR_MISS_H_
