#include "api/diagnosis/fix_search.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

#include "api/diagnosis/attempt.h"
#include "api/diagnosis/subject.h"
#include "validation/rules.h"

namespace texgate::diagnosis {
namespace {

constexpr size_t kMostFixes = 5;
constexpr size_t kMostChanges = 8;   // In one fix.
constexpr size_t kMostFollowed = 3;  // Variants of one idea that are pursued past a further fault.
constexpr int kAttemptsPerIdea = 200;  // Bounds the time that one explanation takes.

// A proposal that cures one fault may uncover the next, so a fix is a chain of proposals.
class Search {
 public:
  std::optional<Attempt> Follow(const Attempt& from, const Idea& idea) {
    std::vector<Attempt> unfinished;
    for (const Proposal& proposal : idea) {
      if (--attempts_left_ < 0) return std::nullopt;
      std::optional<Attempt> next = from.Extend(proposal);
      if (!next) continue;
      // That the memory must grow with a change is no reason to prefer a worse one.
      if (!next->solved() && !proposal.edits.empty() &&
          next->situation().verdict.Is(rules::kClientMemoryTooShort)) {
        next = Finish(*next, {ProposeArguments(next->situation())});
        if (!next) continue;
      }
      if (next->solved()) return next;
      unfinished.push_back(std::move(*next));
      if (unfinished.size() == kMostFollowed && proposal.steps.empty() &&
          !from.situation().verdict.Is(rules::kOutOfMemory))
        break;
    }
    if (direct_only_ || from.changes() + 1 >= kMostChanges) return std::nullopt;
    for (size_t i = 0; i < std::min(unfinished.size(), kMostFollowed); ++i) {
      const Situation situation = unfinished[i].situation();
      if (std::optional<Attempt> solved =
              Finish(unfinished[i], {ProposeRemedies(situation), ProposeArguments(situation),
                                     ProposeProfiles(situation)})) {
        return solved;
      }
    }
    return std::nullopt;
  }

  void set_direct_only(bool direct_only) { direct_only_ = direct_only; }

 private:
  std::optional<Attempt> Finish(const Attempt& from, std::initializer_list<Ideas> kinds) {
    for (const Ideas& ideas : kinds) {
      for (const Idea& idea : ideas) {
        if (std::optional<Attempt> solved = Follow(from, idea)) return solved;
      }
    }
    return std::nullopt;
  }

  int attempts_left_ = kAttemptsPerIdea;
  bool direct_only_ = false;
};

std::vector<Attempt> Solve(const Attempt& start, const Ideas& ideas, bool direct_only) {
  std::vector<Attempt> solved;
  for (const Idea& idea : ideas) {
    Search search;
    search.set_direct_only(direct_only);
    if (std::optional<Attempt> attempt = search.Follow(start, idea))
      solved.push_back(std::move(*attempt));
  }
  return solved;
}

// The ideas that change a token, or else the others.
Ideas Select(Ideas arguments, const Situation& situation, bool tokens) {
  std::erase_if(arguments, [&](const Idea& idea) {
    if (idea.empty()) return true;
    const Parameter& parameter = situation.call.call().parameters()[idea[0].edits[0].parameter];
    return (parameter.vocabulary != Vocabulary::kNone && parameter.meaning != Meaning::kBits &&
            parameter.vocabulary != Vocabulary::kTextureUnits) != tokens;
  });
  return arguments;
}

void Append(std::vector<Attempt>& all, std::vector<Attempt> more) {
  std::move(more.begin(), more.end(), std::back_inserter(all));
}

}  // namespace

std::vector<Fix> FindFixes(const Report& report) {
  const Attempt start(report);
  const Situation situation = start.situation();
  const Ideas arguments = ProposeArguments(situation);
  // A wrong token is most likely a slip in the call; a wrong number, a sign of the wrong state.
  std::vector<Attempt> own = Solve(start, Select(arguments, situation, true), true);
  Append(own, Solve(start, ProposeRemedies(situation), false));
  Append(own, Solve(start, Select(arguments, situation, false), true));
  // Changing many arguments makes it another call, so that is the last resort.
  if (own.empty()) {
    own = Solve(start, arguments, false);
    std::stable_sort(own.begin(), own.end(),
                     [](const Attempt& a, const Attempt& b) { return a.changes() < b.changes(); });
    if (!own.empty()) own.erase(own.begin() + 1, own.end());
  }

  // An application that uploads floats means to have them.
  if (TransfersFloats(situation.call) && situation.call.Has("internalformat")) {
    std::stable_partition(own.begin(), own.end(),
                          [](const Attempt& each) { return TransfersFloats(each.call()); });
  }

  // Enabling what the device has keeps the call as it is, so for a refusal nothing is better.
  std::vector<Attempt> profiles = Solve(start, ProposeProfiles(situation), false);
  const auto elsewhere =
      std::stable_partition(profiles.begin(), profiles.end(),
                            [](const Attempt& each) { return !each.needs_other_device(); });
  const size_t for_devices = std::min<size_t>(2, static_cast<size_t>(profiles.end() - elsewhere));
  const size_t place = report.finding.refused ? 0 : std::min<size_t>(1, own.size());
  own.insert(own.begin() + static_cast<ptrdiff_t>(place), profiles.begin(), elsewhere);
  if (own.size() > kMostFixes - for_devices)
    own.erase(own.begin() + static_cast<ptrdiff_t>(kMostFixes - for_devices), own.end());
  own.insert(own.end(), elsewhere, elsewhere + static_cast<ptrdiff_t>(for_devices));

  std::vector<Fix> fixes;
  for (const Attempt& attempt : own) {
    Fix fix = attempt.ToFix();
    // A fix that ends by making an earlier one adds nothing to it.
    const auto is_covered = [&](const Fix& kept) {
      return (kept.calls == fix.calls && kept.api == fix.api &&
              kept.extensions == fix.extensions) ||
             fix.text.ends_with(", and " + kept.text);
    };
    if (std::none_of(fixes.begin(), fixes.end(), is_covered)) fixes.push_back(std::move(fix));
  }
  return fixes;
}

}  // namespace texgate::diagnosis
