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

// In tries that the driver survives. A crash needs a new child, and a hang is waited for.
constexpr int kEffortOfCrash = 8;
constexpr int kEffortOfHang = 100;

// As much of a difference's key as texgate alone can tell, which costs far less than a driver's
// context does.
std::string Predict(const Profile& profile, std::span<const Step> lead,
                    const Difference& difference) {
  const Step& last = difference.step;
  Model model(profile);
  for (const Step& step : lead) {
    const Finding finding = sequence::Judge(model.state(), step);
    if (!finding.refused && sequence::IsPlayable(model.state(), step, finding))
      model.Make(sequence::BoundStep(step));
  }
  const Verdict verdict = sequence::Judge(model.state(), last).verdict;
  std::string key(verdict ? verdict.rule().name : "");
  if (verdict && !difference.instance.empty()) key += InstanceOf(last, verdict);
  if (last.call->name == "tgIsTextureComplete")
    key += KindOfLookup(model.state(), last.Token("target"));
  return key;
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

// These change nothing, and a driver may have to compile a shader for one.
std::vector<Step> WithoutQuestions(std::vector<Step> steps) {
  std::erase_if(steps, [](const Step& step) {
    return OnlyAsks(*step.call) || step.call->name == "tgIsTextureComplete";
  });
  return steps;
}

class Reducer {
 public:
  Reducer(child::ChildDriver& driver, driver::ContextRequest request, const Reproducer& found,
          int effort)
      : driver_(driver),
        request_(std::move(request)),
        found_(found),
        effort_(effort),
        prediction_(Predict(found.lead.profile, found.lead.steps, found.difference)) {}

  std::optional<Reproducer> Run() {
    const std::vector<Step> changes = WithoutQuestions(Accepted(found_.lead));
    // Mostly the fault needs no more than texgate needs to say the same of the call.
    std::vector<Step> lead =
        reduce::Shorten(changes, [&](const auto& steps) { return Predicts(steps); });
    if (!Shows(lead)) {
      lead = Shows(changes) ? changes : found_.lead.steps;
      if (!best_ && !Shows(lead)) return std::nullopt;
      lead = reduce::Shorten(std::move(lead), [&](const auto& steps) {
        return effort_ > 0 && Predicts(steps) && Shows(steps);
      });
    }
    const std::vector<std::string> requested = request_.extensions;
    reduce::Shorten(requested, [&](const std::vector<std::string>& fewer) {
      request_.extensions = fewer;
      return effort_ > 0 && Shows(lead);
    });
    return best_;
  }

 private:
  bool Predicts(std::span<const Step> lead) const {
    return Predict(found_.lead.profile, lead, found_.difference) == prediction_;
  }

  bool Shows(std::vector<Step> steps) {
    steps.push_back(found_.difference.step);
    const std::string key = found_.difference.Key();
    --effort_;
    std::optional<Reproducer> shown =
        FindDifference(driver_, request_, steps, [&](const Difference& each) {
          if (each.rule == "crash") effort_ -= kEffortOfCrash;
          if (each.rule == "hang") effort_ -= kEffortOfHang;
          return each.Key() == key;
        });
    if (!shown) return false;
    best_ = std::move(shown);
    return true;
  }

  child::ChildDriver& driver_;
  driver::ContextRequest request_;
  const Reproducer& found_;
  int effort_;
  std::string prediction_;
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
  for (size_t i = 0; i < steps.size() && !found; ++i) {
    found = comparison.Play(steps[i]);
    if (found && !wanted(found->difference)) found.reset();
  }
  std::optional<Reproducer> at_end = comparison.Finish();
  if (found) return found;
  return at_end && wanted(at_end->difference) ? at_end : std::nullopt;
}

std::optional<Reproducer> Reduce(child::ChildDriver& driver, driver::ContextRequest request,
                                 const Reproducer& found, int effort) {
  return Reducer(driver, std::move(request), found, effort).Run();
}

}  // namespace texgate::compare
