#include "fuzz/sequence/mutator.h"

#include <algorithm>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "tools/script/signature.h"
#include "tools/sequence/generator.h"
#include "tools/sequence/memory.h"
#include "tools/sequence/near_miss.h"

namespace texgate::fuzz {
namespace {

using sequence::Random;
using sequence::Sequence;
using sequence::Step;

// The ASTC library takes as long to set up as a hundred sequences take to play.
bool LooksUpAstc(const State& state, const Step& step) {
  if (!step.call->FindParameter("lod")) return false;
  const Format format = state.BoundTexture(step.Token("target")).base_image().format;
  return format->layout.block.compression == Compression::kAstc;
}

// Writes a sequence, making each call so as to know the state that the next will meet.
class Writer {
 public:
  Writer(const Testbed& testbed, Random& random, const Profile& profile)
      : random_(random),
        written_{profile},
        stage_(script::Stage::Create(profile, testbed.MakeTwin(kMemoryBudget))) {
    written_.steps.reserve(kMostSteps);
  }

  // Leaves out the calls that build no state, so that sequences stay short as they grow deep.
  void Condense(std::span<Step> steps) {
    for (Step& step : steps) {
      if (!script::FindSignature(step.call->name)->is_query()) Add(std::move(step), false);
    }
  }

  void Refit(std::span<Step> steps) {
    for (Step& step : steps) {
      if (open() && FitMemory(stage_->state(), random_, step)) Add(std::move(step));
    }
  }

  void Spoil(Step step) {
    if (open()) MissNarrowly(stage_->state(), random_, step);
    Refit({&step, 1});
  }

  // It goes on to the end of whatever the generator is building.
  void Generate(size_t count) {
    sequence::Generator generator(random_);
    for (size_t i = 0; open() && (i < count || generator.busy()); ++i)
      Add(generator.Next(stage_->state()));
  }

  Sequence Finish() { return std::move(written_); }

 private:
  bool open() const { return stage_ && written_.steps.size() < kMostSteps; }

  void Add(Step step, bool even_if_refused = true) {
    if (!open()) return;
    const Finding finding = Judge(stage_->state(), step);
    if (!IsPlayable(stage_->state(), step, finding) || (finding.refused && !even_if_refused))
      return;
    if (!finding.refused && LooksUpAstc(stage_->state(), step) && !random_.OneIn(32)) return;
    Play(*stage_, sequence::BoundStep(step));
    written_.steps.push_back(std::move(step));
  }

  Random& random_;
  Sequence written_;
  std::unique_ptr<script::Stage> stage_;
};

Profile NearbyProfile(Random& random, Profile profile) {
  if (random.OneIn(3)) return sequence::DrawProfile(random);
  if (random.OneIn(3)) {
    profile.set_api(random.Pick(kApis).api);
    return profile;
  }
  for (int changes = random.Between(1, 8); changes > 0; --changes) {
    const Extension extension = random.Pick(kExtensions).id;
    if (profile.extensions().Has(extension)) {
      profile.RemoveExtension(extension);
    } else {
      profile.AddExtension(extension);
    }
  }
  return profile;
}

void Rearrange(Random& random, std::vector<Step>& steps) {
  const auto anywhere = [&] {
    return steps.begin() + static_cast<ptrdiff_t>(random.Below(steps.size()));
  };
  const auto chosen = anywhere();
  Step step = *chosen;
  if (random.OneIn(3)) {
    steps.erase(chosen, chosen + random.Between(1, static_cast<int>(steps.end() - chosen + 3) / 4));
    return;
  }
  if (steps.size() > 1 && random.OneIn(2)) steps.erase(chosen);
  steps.insert(anywhere() + 1, std::move(step));
}

}  // namespace

Sequence Invent(const Testbed& testbed, Random& random) {
  const Profile wanted = sequence::DrawProfile(random);
  Writer writer(testbed, random, testbed.Suit(wanted).value_or(wanted));
  writer.Generate(random.Below(10) + 1);
  return writer.Finish();
}

Sequence Mutate(const Testbed& testbed, Random& random, Sequence old) {
  if (old.steps.empty() || random.OneIn(4)) return Invent(testbed, random);
  enum class Change { kAppend, kInsert, kSpoil, kRearrange, kDevice };
  const Change change = random.Pick({Change::kAppend, Change::kAppend, Change::kAppend,
                                     Change::kInsert, Change::kInsert, Change::kSpoil,
                                     Change::kSpoil, Change::kRearrange, Change::kDevice});
  if (change == Change::kRearrange) Rearrange(random, old.steps);
  if (change == Change::kDevice) old.profile = NearbyProfile(random, old.profile);
  Writer writer(testbed, random, testbed.Suit(old.profile).value_or(old.profile));
  const std::span steps(old.steps);
  if (change == Change::kRearrange || change == Change::kDevice) {
    writer.Refit(steps);
    return writer.Finish();
  }

  // The later calls are those that the earlier ones have built a state for.
  const size_t at = steps.size() - 1 - random.Below(random.Below(steps.size()) + 1);
  writer.Condense(steps.first(at));
  if (change == Change::kSpoil) {
    writer.Spoil(steps[at]);
  } else {
    writer.Refit(steps.subspan(at, 1));
    writer.Generate(random.Below(change == Change::kAppend ? 6 : 2) + 1);
  }
  if (change != Change::kAppend) writer.Refit(steps.subspan(at + 1));
  return writer.Finish();
}

Sequence Splice(const Testbed& testbed, Random& random, Sequence start, const Sequence& end) {
  Writer writer(testbed, random, start.profile);
  writer.Condense(std::span(start.steps).first(random.Below(start.steps.size() + 1)));
  std::vector<Step> rest = end.steps;
  writer.Refit(std::span(rest).subspan(random.Below(rest.size() + 1)));
  return writer.Finish();
}

}  // namespace texgate::fuzz
