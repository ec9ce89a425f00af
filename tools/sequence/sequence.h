// A device and the calls to make on it. Its stored form is a call script.
#ifndef TEXGATE_TOOLS_SEQUENCE_SEQUENCE_H_
#define TEXGATE_TOOLS_SEQUENCE_SEQUENCE_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/profile.h"
#include "tools/script/stage.h"
#include "tools/sequence/step.h"

namespace texgate::sequence {

struct Sequence {
  std::string ToScript() const;

  Profile profile;
  std::vector<Step> steps = {};
};

// One for each run of calls between directives, up to the first line that cannot be read. Answers
// are dropped, and numbers are taken as the objects' own names.
std::vector<Sequence> ReadSequences(std::string_view script);

// Whether `texgate run` would make this very call here. It would not for memory that is too short
// in ES, which is a mistake, or for a Gen* of a name in use, which gets a stand-in.
bool IsPlayable(const State& state, const Step& step, const Finding& finding);

// Makes the call in the stage's current context, with a Gen* giving the step's names. Returns
// what it returns.
int64_t Play(script::Stage& stage, const BoundStep& bound);

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_SEQUENCE_H_
