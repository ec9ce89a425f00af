#include "tools/sequence/generator.h"

#include <vector>

#include "tools/script/stage.h"
#include "tools/sequence/draft.h"
#include "tools/sequence/memory.h"
#include "tools/sequence/near_miss.h"
#include "tools/sequence/plans.h"
#include "tools/sequence/sequence.h"

namespace texgate::sequence {
namespace {

// The calls with the most rules come up most often.
size_t WeightOf(const Call& call) {
  if (call.name == "tgLoseContext") return 1;  // Little happens after it.
  if (call.FindParameter("level") && call.FindParameter("width")) return 128;
  if (call.FindParameter("attachment") || call.FindParameter("internalformat") ||
      call.FindParameter("pixels") || call.name == "glGenerateMipmap" ||
      call.name == "glTexParameteri" || call.name == "glBlitFramebuffer")
    return 96;
  if (call.name.starts_with("glBind") || call.name == "glPixelStorei") return 48;
  return call.FindParameter("pname") || call.FindParameter("target") ? 24 : 12;
}

std::vector<const Call*> WeighCalls() {
  std::vector<const Call*> weighted;
  for (const Call& call : AllCalls()) weighted.insert(weighted.end(), WeightOf(call), &call);
  weighted.insert(weighted.end(), 24, &script::kUseContext);
  return weighted;
}

const Call& DrawCall(const State& state, Random& random) {
  static const auto& weighted = *new std::vector<const Call*>(WeighCalls());
  static const Call& enable = *FindCall("tgEnableExtension");
  if (state.caps.webgl() && random.OneIn(6)) return enable;
  const Call* call = random.Pick(weighted);
  while (!state.Has(*call->when) && !random.OneIn(32)) call = random.Pick(weighted);
  return *call;
}

// Not every such call reaches the backend, but only such calls do.
bool MayAskTheBackend(const Call& call) {
  return call.FindParameter("width") || call.FindParameter("srcName") ||
         call.FindParameter("mask") || call.FindParameter("usage") || call.FindParameter("lod") ||
         call.name == "glGenerateMipmap" || call.name == "tgFill";
}

Step Drafted(const State& state, Random& random, const Intent& intent) {
  Draft draft(intent, state, random);
  SuitToObjects(draft);
  SuitToTextures(draft);
  SuitToFramebuffers(draft);
  ChoosePixelMemory(state, random, draft.step);
  return std::move(draft.step);
}

}  // namespace

Step Generator::Next(const State& state) {
  while (true) {
    if (planned_.empty() && random_.OneIn(7)) AddPlan(state, random_, planned_);
    const bool planned = !planned_.empty();
    if (!planned) planned_.push_back({&DrawCall(state, random_)});
    if (MayAskTheBackend(*planned_.front().call) && random_.OneIn(24)) {
      if (std::optional<Step> step = Realise(state, {&script::kFailRequest}, false)) return *step;
    }
    const Intent intent = std::move(planned_.front());
    planned_.pop_front();
    if (planned && !state.Has(*intent.call->when)) continue;
    // A miss early in a plan would spoil the rest, so there the intent is mostly made again.
    const bool misses = random_.OneIn(planned ? 16 : 3);
    if (planned && misses && !random_.OneIn(4)) planned_.push_front(intent);
    if (std::optional<Step> step = Realise(state, intent, misses)) return std::move(*step);
  }
}

std::optional<Step> Generator::Realise(const State& state, const Intent& intent, bool misses) {
  constexpr int kDrafts = 3;
  // Some drafts that are refused are kept, as their faults lie in the state.
  const int drafts = random_.OneIn(3) ? 1 : kDrafts;
  Step step = Drafted(state, random_, intent);
  for (int i = 1; i < drafts; ++i) {
    if (FitMemory(state, random_, step) && !Judge(state, step).refused) break;
    step = Drafted(state, random_, intent);
  }
  if (misses) MissNarrowly(state, random_, step);
  if (!FitMemory(state, random_, step)) return std::nullopt;
  // Only WebGL has an error for memory that is a byte short.
  if (state.caps.webgl() && !step.values.empty() && random_.OneIn(32)) {
    Value& last = step.values.back();
    const Parameter& parameter = step.call->parameters().back();
    if (last.client && last.integer > 0 && parameter.scalar == Scalar::kVoid)
      last = {.integer = last.integer - 1, .client = true};
  }
  const Finding finding = Judge(state, step);
  if (!IsPlayable(state, step, finding) || (filter_ && !filter_(state, step, finding))) return {};
  return step;
}

}  // namespace texgate::sequence
