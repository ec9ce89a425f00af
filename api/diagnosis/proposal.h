// Guesses at a fix. Nothing here is trusted: the search tries each on a copy of the state.
#ifndef TEXGATE_API_DIAGNOSIS_PROPOSAL_H_
#define TEXGATE_API_DIAGNOSIS_PROPOSAL_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/diagnosis/held_call.h"
#include "core/requirement.h"
#include "core/state.h"
#include "validation/rule.h"

namespace texgate::diagnosis {

using Steps = std::vector<HeldCall>;

struct Proposal {
  std::string text = {};  // For all but the edits, which describe themselves.
  Steps steps = {};       // Calls to make first.
  std::vector<Edit> edits = {};
  std::optional<HeldCall> replacement = {};  // A call to make instead.
  Requirement requirement = {};
};

// Variants of one idea, best first. At most one becomes a fix.
using Idea = std::vector<Proposal>;
using Ideas = std::vector<Idea>;

// A call that a rule objects to.
struct Situation {
  const State& state;
  const State& whole_state;  // `state` may be a copy that lacks the objects not in use.
  const HeldCall& call;
  Verdict verdict;
  const Texture* texture = nullptr;  // What the verdict is about, if it is the cause of another.

  template <typename T>
  T Get(std::string_view operand) const {
    return std::get<T>(verdict.operands()[NamesOfOperands(verdict.rule()).IndexOf(operand)]);
  }

  Situation With(const Verdict& cause, const Texture* about = nullptr) const {
    return {state, whole_state, call, cause, about};
  }

  // The parameter must exist.
  Edit Set(std::string_view parameter, int64_t value, Edit::Part part = Edit::Part::kValue) const {
    return {call.call().FindParameter(parameter).value(), part, value};
  }
};

// What is known to help against one rule, beyond changing an argument or the profile.
struct Remedy {
  const Rule* rule;
  Ideas (*propose)(const Situation&);
};

std::span<const Remedy> TextureRemedies();
std::span<const Remedy> FramebufferRemedies();
std::span<const Remedy> TransferRemedies();
std::span<const Remedy> ObjectRemedies();
std::span<const Remedy> ImageRemedies();
std::span<const Remedy> DrawRemedies();
std::span<const Remedy> ContextRemedies();

// For GenerateMipmap: does without mipmaps.
Idea LeaveGenerationOut(const Situation& s);

// The ideas of the remedy for the situation's rule, if it has one.
Ideas ProposeRemedies(const Situation& situation);

// One idea for each way to meet the verdict's unmet condition.
Ideas ProposeProfiles(const Situation& situation);

// One idea for each suspect argument: the other values that change the verdict, nearest first.
Ideas ProposeArguments(const Situation& situation);

// Whether the call sets or asks for real state that the profile lacks. Other state is no
// substitute.
bool NamesAbsentState(const Situation& situation);

// The parameters that the rule or its operands name, and the call has.
std::vector<size_t> SuspectParameters(const Situation& situation);

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_PROPOSAL_H_
