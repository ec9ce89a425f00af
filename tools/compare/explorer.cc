#include "tools/compare/explorer.h"

#include <algorithm>
#include <utility>

#include "formats/extension.h"
#include "tools/compare/comparison.h"
#include "tools/sequence/generator.h"

namespace texgate::compare {
namespace {

using sequence::Random;
using sequence::Step;

constexpr int kStepsInRun = 400;

// Valid calls beyond this show nothing more, and take long.
bool IsLarge(const Step& step) {
  constexpr double kMostTexels = 1 << 16;
  constexpr int64_t kMostVertices = 64;
  double texels = 1;
  for (const char* side : {"width", "height", "depth", "size"})
    texels *= static_cast<double>(std::max<int64_t>(step.Get(side, 1), 1));
  return texels > kMostTexels || (step.call->FindParameter("mode") &&
                                  std::max({step.Get("first"), step.Get("count"),
                                            step.Get("instancecount")}) > kMostVertices);
}

// A driver compiles code for each new state that it draws in, which takes as long as a thousand
// other calls. All incomplete textures are one such state.
size_t CostOf(const Step& step, const Finding& finding) {
  const std::string_view name = step.call->name;
  if (name == "tgIsTextureComplete") return finding.verdict ? 1 : 8;
  const bool draws = name == "tgFill" || name == "tgPrepareDraw" ||
                     (name.starts_with("glDraw") && name != "glDrawBuffers");
  return !draws ? 1 : finding.refused ? 2 : 12;
}

std::pair<const Call*, const Rule*> KindOf(const Step& step, const Finding& finding) {
  return {step.call, finding.refused ? &finding.verdict.rule() : nullptr};
}

}  // namespace

Explorer::Explorer(child::ChildDriver& driver, const child::OpenedContext& first, uint64_t seed)
    : driver_(driver), seeds_(seed) {
  const Api highest = first.described.profile.api();
  for (const Api api : {Api::kEs20, Api::kEs30, Api::kEs31, Api::kEs32}) {
    if (api > highest) break;
    auto opened = driver.Open({api});
    auto* context = std::get_if<child::OpenedContext>(&opened);
    if (context == nullptr || context->described.profile.api() != api) continue;
    std::erase_if(context->requestable,
                  [](const std::string& name) { return !FindExtension(name); });
    offers_.push_back({api, std::move(context->requestable)});
  }
}

driver::ContextRequest Explorer::DrawRequest(Random& random) const {
  if (offers_.empty()) return {};
  const Offer& offer = random.Pick(offers_);
  driver::ContextRequest request = {offer.api};
  const size_t one_in = random.Pick<size_t>({1, 2, 2, 6, 1000});
  for (const std::string& extension : offer.extensions) {
    if (random.OneIn(one_in)) request.extensions.push_back(extension);
  }
  return request;
}

bool Explorer::Admits(const State& state, const Step& step, const Finding& finding,
                      Random& random) const {
  if (translate::ObstacleTo(state, step, finding.refused) != nullptr ||
      step.call->name == "glGetError" || step.call->name.starts_with("tgSample") ||
      (!finding.refused && IsLarge(step))) {
    return false;
  }
  // A known fault is tried less and less often, but never dropped: another may hide behind it.
  const auto known = setbacks_.find(KindOf(step, finding));
  return random.OneIn(CostOf(step, finding) + (known != setbacks_.end() ? known->second / 4 : 0));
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
  sequence::Generator generator(random,
                                [&](const State& state, const Step& step, const Finding& finding) {
                                  return Admits(state, step, finding, random);
                                });
  for (; run.calls < kStepsInRun && !comparison.parted(); ++run.calls) {
    const Step step = generator.Next(comparison.state());
    const auto kind = KindOf(step, sequence::Judge(comparison.state(), step));
    std::optional<Reproducer> found = comparison.Play(step);
    if (comparison.parted()) {
      const std::string rule = found ? found->difference.rule : "";
      // A valid call is needed for much else, so it is held back less.
      setbacks_[kind] += rule == "hang"    ? 400
                         : rule == "crash" ? (kind.second != nullptr ? 16 : 2)
                                           : 1;
    }
    if (found) run.found.push_back(std::move(*found));
  }
  if (std::optional<Reproducer> found = comparison.Finish()) run.found.push_back(std::move(*found));
  return run;
}

}  // namespace texgate::compare
