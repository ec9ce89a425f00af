// Where one fault comes under two errors, and where the texts can be read in two ways.
#ifndef TEXGATE_TOOLS_ALLOWED_LATITUDE_H_
#define TEXGATE_TOOLS_ALLOWED_LATITUDE_H_

#include "api/call.h"
#include "tools/allowed/tokens.h"

namespace texgate::allowed {

// Adds the errors of the other sentences that a call breaks by breaking this rule.
void AddOverlaps(const State& state, const Call& call, const Rule& rule, Tokens& errors);

// Adds the outcomes of the readings that texgate does not take: see docs/readings.md.
void AddReadings(const State& state, const Call& call, Arguments arguments, const Finding& finding,
                 Tokens& errors);

}  // namespace texgate::allowed

#endif  // TEXGATE_TOOLS_ALLOWED_LATITUDE_H_
