// Finds the most that hardware lets a device advertise.
#include <fmt/core.h>

#include <utility>

#include "api/offer/obstacles.h"
#include "api/offer/offer.h"
#include "api/offer/wording.h"
#include "core/requirement.h"

namespace texgate::offer {
namespace {

Obstacle MissingDependency(const ExtensionInfo& extension, const Profile& offered) {
  const std::vector<Requirement> ways =
      WaysToMeet(extension.needs, offered.api(), offered.extensions());
  return {.kind = Obstacle::Kind::kDependency,
          .source = Obstacle::Source::kExtensions,
          .extensions = {extension.id},
          .text = fmt::format("{} depends on what is not offered: {}", extension.name,
                              DescribeRequirements(ways))};
}

std::vector<Obstacle> WhyWithheld(const ExtensionInfo& extension, Profile offered,
                                  const Hardware& hardware) {
  if (!extension.needs.Holds(offered.api(), offered.extensions()))
    return {MissingDependency(extension, offered)};
  offered.AddExtension(extension.id);
  return Worded(FindObstaclesToOffering(offered, hardware), offered.api());
}

}  // namespace

Offer Derive(const Hardware& hardware, Api ceiling) {
  Offer offer;
  std::optional<Api> reached;
  for (const ApiInfo& version : kApis) {
    if (IsWebgl(version.api) != IsWebgl(ceiling) || version.api > ceiling) continue;
    offer.obstacles = Worded(FindObstaclesToOffering(Profile(version.api), hardware), version.api);
    if (!offer.obstacles.empty()) {
      offer.next = version.api;
      break;
    }
    reached = version.api;
  }
  if (!reached) return offer;

  Profile richest(*reached);
  richest.AddAllExtensions();
  const auto can_offer = [&](const Profile& profile) {
    return FindObstaclesToOffering(profile, hardware).empty();
  };
  const Profile offered = WithAcceptable(Profile(*reached), richest.extensions(), can_offer);
  for (const ExtensionInfo& extension : kExtensions) {
    if (richest.Supports(extension.id) && !offered.Supports(extension.id))
      offer.withheld.emplace_back(extension.id, WhyWithheld(extension, offered, hardware));
  }
  offer.profile = Fit(offered, hardware, UnstatedLimits::kHardwares);
  return offer;
}

}  // namespace texgate::offer
