#include "tools/compare/explorer.h"

#include <utility>

#include "formats/extension.h"
#include "tools/sequence/generator.h"
#include "tools/sequence/memory.h"
#include "tools/sequence/near_miss.h"

namespace texgate::compare {
namespace {

using sequence::Random;
using sequence::Step;

constexpr int kStepsInRun = 300;

}  // namespace

Explorer::Explorer(child::ChildDriver& driver, const child::OpenedContext& first, uint64_t seed)
    : driver_(driver), seeds_(seed) {
  for (const Api api : {Api::kEs20, Api::kEs30, Api::kEs31, Api::kEs32}) {
    if (api > first.described.profile.api()) break;
    const auto opened = driver.Open({api});
    const auto* context = std::get_if<child::OpenedContext>(&opened);
    if (context == nullptr || context->described.profile.api() != api) continue;
    Offer& offer = offers_.emplace_back(Offer{context->described.profile, {}});
    for (const std::string& name : context->requestable) {
      if (const std::optional<Extension> known = FindExtension(name))
        offer.extensions.push_back(*known);
    }
  }
}

driver::ContextRequest Explorer::DrawRequest(Random& random) const {
  if (offers_.empty()) return {};
  const Offer& offer = random.Pick(offers_);
  Profile profile = offer.unasked;
  const size_t one_in = random.Pick<size_t>({1, 2, 2, 6, 1000});
  for (const Extension extension : offer.extensions) {
    if (random.OneIn(one_in)) profile.AddExtension(extension);
  }
  driver::ContextRequest request = {profile.api()};
  // No text says what an extension does without what it depends on.
  for (const Extension extension : offer.extensions) {
    if (profile.extensions().Has(extension) && !profile.WarningAbout(extension))
      request.extensions.emplace_back(Info(extension).name);
  }
  return request;
}

void Explorer::Play(Comparison& comparison, const Step& step, const Finding& finding, Run& run) {
  if (comparison.parted()) return;
  ++run.calls;
  std::optional<Reproducer> found = comparison.Play(step);
  if (comparison.parted())
    rationing_.NoteSetback(step, finding, found ? found->difference.rule : "");
  if (found) run.found.push_back(std::move(*found));
}

// A refusal changes nothing and costs a driver little, so each state is tried with many.
void Explorer::PlayNearMisses(Comparison& comparison, const Step& step, Random& random, Run& run) {
  const State& state = comparison.state();
  for (size_t i = 0; i < step.values.size(); ++i) {
    Step miss = step;
    sequence::MissNarrowly(state, random, miss);
    if (!sequence::FitMemory(state, random, miss)) continue;
    const Finding finding = sequence::Judge(state, miss);
    if (finding.refused && rationing_.Admits(state, miss, finding, random))
      Play(comparison, miss, finding, run);
  }
}

std::variant<Run, driver::Failure> Explorer::Next() {
  Random random(seeds_.Bits());
  Run run = {DrawRequest(random)};
  auto opened = driver_.Open(run.request);
  // The last run may have left the driver broken.
  if (std::holds_alternative<driver::Failure>(opened)) {
    driver_.Stop();
    opened = driver_.Open(run.request);
  }
  if (auto* failure = std::get_if<driver::Failure>(&opened)) return std::move(*failure);
  Comparison comparison(driver_, std::move(std::get<child::OpenedContext>(opened).described));
  rationing_.StartRun(random);
  // It is asked about every step, so that those which are left out have their near misses too.
  sequence::Generator generator(
      random, [&](const State& state, const Step& step, const Finding& finding) {
        if (!finding.refused) PlayNearMisses(comparison, step, random, run);
        return comparison.parted() || rationing_.Admits(state, step, finding, random);
      });
  for (int i = 0; i < kStepsInRun && !comparison.parted(); ++i) {
    const Step step = generator.Next(comparison.state());
    Play(comparison, step, sequence::Judge(comparison.state(), step), run);
  }
  if (std::optional<Reproducer> found = comparison.Finish()) run.found.push_back(std::move(*found));
  return run;
}

}  // namespace texgate::compare
