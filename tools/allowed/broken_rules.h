// The rules that a refused call breaks besides the first, at which the engine stops.
#ifndef TEXGATE_TOOLS_ALLOWED_BROKEN_RULES_H_
#define TEXGATE_TOOLS_ALLOWED_BROKEN_RULES_H_

#include <vector>

#include "api/call.h"

namespace texgate::allowed {

struct BrokenRules {
  std::vector<const Rule*> rules;
  // The arguments after each mending, so with ever fewer faults. Memory is as it was.
  std::vector<std::vector<Argument>> mendings;
  // Set if no valid call was found behind them, so that there may be rules that were not reached.
  bool may_hide_more = false;
  bool may_hide_enum = false;  // Those may be about a token.
};

// Mends one argument at fault after another, and notes each rule that objects on the way.
BrokenRules FindBrokenRules(const State& state, const Call& call, Arguments arguments);

}  // namespace texgate::allowed

#endif  // TEXGATE_TOOLS_ALLOWED_BROKEN_RULES_H_
