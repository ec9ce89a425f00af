#include "tools/trace/shadow_set.h"

namespace texgate::trace {

using audit::Ruling;

ShadowSet::ShadowSet(Lanes lanes, const ShadowSet* shared, const driver::DriverProfile& driver,
                     allowed::Choices* choices) {
  for (audit::Lane* lane : lanes) {
    auto family = shared != nullptr ? shared->shadows_[shadows_.size()]->family()
                                    : std::make_shared<audit::Family>();
    shadows_.push_back(std::make_unique<audit::Shadow>(*lane, std::move(family), driver, choices));
  }
}

void ShadowSet::Make(const audit::Made& made, const audit::Place& place, std::string_view name,
                     Standing standing) {
  ForEach([&](audit::Shadow& shadow) {
    Ruling::Outcome outcome = Ruling::Outcome::kUnknown;
    if (standing == Standing::kJudged) {
      outcome = shadow.Try(made, place, name).outcome;
    } else if (standing == Standing::kAdded &&
               shadow.Judge(made).outcome == Ruling::Outcome::kValid) {
      outcome = Ruling::Outcome::kValid;
    }
    shadow.Commit(made, place, outcome);
  });
}

}  // namespace texgate::trace
