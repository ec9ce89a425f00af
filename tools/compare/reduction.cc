#include "tools/compare/reduction.h"

#include <utility>
#include <vector>

#include "formats/extension.h"
#include "tools/compare/comparison.h"
#include "tools/reduce/shorten.h"
#include "validation/rule.h"

namespace texgate::compare {
namespace {

using sequence::Step;

// The rule that texgate alone finds broken by the last step. That costs far less than a driver's
// context does.
const Rule* Predict(const Profile& profile, std::span<const Step> lead, const Step& last) {
  Model model(profile);
  for (const Step& step : lead) {
    const Finding finding = sequence::Judge(model.state(), step);
    if (!finding.refused && sequence::IsPlayable(model.state(), step, finding))
      model.Make(sequence::BoundStep(step));
  }
  const Verdict verdict = sequence::Judge(model.state(), last).verdict;
  return verdict ? &verdict.rule() : nullptr;
}

// Most steps of a run are refused, and matter only if the driver acts on them all the same.
std::vector<Step> Accepted(const sequence::Sequence& sequence) {
  Model model(sequence.profile);
  std::vector<Step> accepted;
  for (const Step& step : sequence.steps) {
    if (model.Make(sequence::BoundStep(step)).error == GL_NO_ERROR) accepted.push_back(step);
  }
  return accepted;
}

class Reducer {
 public:
  Reducer(child::ChildDriver& driver, driver::ContextRequest request, const Reproducer& found,
          std::chrono::steady_clock::time_point deadline)
      : driver_(driver),
        request_(std::move(request)),
        found_(found),
        deadline_(deadline),
        rule_(Predict(found.lead.profile, found.lead.steps, found.difference.step)) {}

  std::optional<Reproducer> Run() {
    const std::vector<Step> accepted = Accepted(found_.lead);
    // Mostly the fault needs no more than texgate needs to say the same of the call.
    std::vector<Step> lead =
        reduce::Shorten(accepted, [&](const auto& steps) { return Predicts(steps); });
    if (!Shows(lead)) {
      lead = Shows(accepted) ? accepted : found_.lead.steps;
      if (!best_ && !Shows(lead)) return std::nullopt;
      lead = reduce::Shorten(std::move(lead), [&](const auto& steps) {
        return InTime() && Predicts(steps) && Shows(steps);
      });
    }
    const std::vector<std::string> requested = request_.extensions;
    reduce::Shorten(requested, [&](const std::vector<std::string>& fewer) {
      request_.extensions = fewer;
      return InTime() && Shows(lead);
    });
    return best_;
  }

 private:
  bool InTime() const { return std::chrono::steady_clock::now() < deadline_; }

  bool Predicts(std::span<const Step> lead) const {
    return Predict(found_.lead.profile, lead, found_.difference.step) == rule_;
  }

  bool Shows(std::vector<Step> steps) {
    steps.push_back(found_.difference.step);
    const std::string key = found_.difference.Key();
    std::optional<Reproducer> shown = FindDifference(
        driver_, request_, steps, [&](const Difference& each) { return each.Key() == key; });
    if (!shown) return false;
    best_ = std::move(shown);
    return true;
  }

  child::ChildDriver& driver_;
  driver::ContextRequest request_;
  const Reproducer& found_;
  std::chrono::steady_clock::time_point deadline_;
  const Rule* rule_;
  std::optional<Reproducer> best_;
};

}  // namespace

driver::ContextRequest RequestFor(const Profile& profile) {
  driver::ContextRequest request = {profile.api()};
  for (const ExtensionInfo& extension : kExtensions) {
    if (profile.extensions().Has(extension.id)) request.extensions.emplace_back(extension.name);
  }
  return request;
}

std::optional<Reproducer> FindDifference(child::ChildDriver& driver,
                                         const driver::ContextRequest& request,
                                         std::span<const Step> steps,
                                         const std::function<bool(const Difference&)>& wanted) {
  auto opened = driver.Open(request);
  auto* context = std::get_if<child::OpenedContext>(&opened);
  if (context == nullptr) return std::nullopt;
  Comparison comparison(driver, std::move(context->described));
  std::optional<Reproducer> found;
  for (size_t i = 0; i < steps.size() && !(found && wanted(found->difference)); ++i)
    found = comparison.Play(steps[i]);
  std::optional<Reproducer> at_end = comparison.Finish();
  if (found && wanted(found->difference)) return found;
  return at_end && wanted(at_end->difference) ? at_end : std::nullopt;
}

std::optional<Reproducer> Reduce(child::ChildDriver& driver, driver::ContextRequest request,
                                 const Reproducer& found,
                                 std::chrono::steady_clock::time_point deadline) {
  return Reducer(driver, std::move(request), found, deadline).Run();
}

}  // namespace texgate::compare
