#include "fuzz/sequence/testbed.h"

#include <utility>

#include "api/offer/offer.h"
#include "backends/cpu/cpu_backend.h"
#include "backends/null/null_backend.h"
#include "tools/script/failing_backend.h"

namespace texgate::fuzz {

Testbed::Testbed(std::shared_ptr<Backend> own)
    : own_(std::move(own)), hardware_(own_->DescribeHardware()) {
  if (!hardware_) return;
  for (const ApiInfo& info : kApis) {
    if (auto profile = offer::Derive(*hardware_, info.api).profile)
      offers_.emplace(info.api, *profile);
  }
}

std::shared_ptr<ContractBackend> Testbed::MakeBackend() const {
  if (own_) return std::make_shared<ContractBackend>(own_, kMemoryBudget);
  return std::make_shared<ContractBackend>(MakeCpuBackend(kMemoryBudget), INT64_MAX);
}

std::shared_ptr<Backend> Testbed::MakeTwin(int64_t largest_request) const {
  return std::make_shared<script::FailingBackend>(MakeNullBackend(largest_request), hardware_);
}

std::optional<Profile> Testbed::Suit(Profile wanted) const {
  if (!hardware_) return wanted;
  const auto found = offers_.find(wanted.api());
  if (found == offers_.end()) return std::nullopt;
  const Profile& offered = found->second;
  wanted.set_api(offered.api());
  for (const ExtensionInfo& extension : kExtensions) {
    if (!offered.Supports(extension.id)) wanted.RemoveExtension(extension.id);
  }
  wanted = offer::Fit(std::move(wanted), *hardware_, offer::UnstatedLimits::kDefaultsAtMost);
  return offer::ObstaclesTo(wanted, *hardware_).empty() ? wanted : offered;
}

}  // namespace texgate::fuzz
