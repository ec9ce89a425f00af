// Tells why a profile is refused, and what to ask for in its place.
#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "api/offer/obstacles.h"
#include "api/offer/offer.h"
#include "api/offer/wording.h"
#include "formats/token_name.h"

namespace texgate::offer {
namespace {

using Kind = Obstacle::Kind;
using Source = Obstacle::Source;

constexpr size_t kMostReasons = 6;

// Hardware that lacks just what the obstacles say that versions and extensions need.
std::unique_ptr<Hardware> HardwareBehind(std::span<const Obstacle> obstacles) {
  auto hardware = std::make_unique<Hardware>();
  hardware->features.set();
  hardware->formats.fill({true, true, true, true, UINT32_MAX, UINT32_MAX});
  for (const Obstacle& obstacle : obstacles) {
    if (obstacle.source == Source::kStatedLimit || obstacle.source == Source::kSurface) continue;
    if (obstacle.kind == Kind::kFeature) hardware->Set(obstacle.feature, false);
    if (obstacle.kind == Kind::kLimit)
      hardware->limits.*FindLimit(obstacle.pname)->value = obstacle.found;
    if (obstacle.kind != Kind::kFormat) continue;
    FormatSupport& support = hardware->Of(obstacle.format);
    if (obstacle.usage == Usage::kTexture) support.texture = false;
    if (obstacle.usage == Usage::kFilter) support.filter = false;
    if (obstacle.usage == Usage::kRender) support.render = false;
    if (obstacle.usage == Usage::kBlend) support.blend = false;
  }
  return hardware;
}

// The highest version up to the profile's that avoids the obstacles, with what it can keep.
std::optional<Profile> Fallback(const Profile& profile, const Hardware& hardware) {
  const auto is_honoured = [&](const Profile& other) {
    return FindObstacles(Fit(other, hardware, UnstatedLimits::kHardwares), hardware).empty();
  };
  std::optional<Api> highest;
  for (const ApiInfo& version : kApis) {
    if (IsWebgl(version.api) == IsWebgl(profile.api()) && version.api <= profile.api() &&
        is_honoured(Profile(version.api)))
      highest = version.api;
  }
  if (!highest) return std::nullopt;
  return WithAcceptable(Profile(*highest), profile.extensions(), is_honoured);
}

// Empty if no version avoids the obstacles.
std::optional<std::string> OtherProfile(const Profile& profile,
                                        std::span<const Obstacle> obstacles) {
  const std::optional<Profile> fallback = Fallback(profile, *HardwareBehind(obstacles));
  if (!fallback) return std::nullopt;
  std::vector<std::string> dropped;
  for (const ExtensionInfo& extension : kExtensions) {
    if (profile.Supports(extension.id) && !fallback->Supports(extension.id))
      dropped.emplace_back(extension.name);
  }
  const std::string drop = "drop " + Enumerate(dropped, dropped.size());
  if (fallback->api() == profile.api()) return drop;
  return fmt::format("use {}{}", Info(fallback->api()).name,
                     dropped.empty() ? "" : ", and " + drop);
}

std::string OtherLimit(const Obstacle& obstacle, std::span<const Obstacle> all) {
  // The hardware's own sample limit may be a count that some format lacks.
  const bool counts_samples = std::any_of(all.begin(), all.end(), [&](const Obstacle& each) {
    return each.kind == Kind::kSamples && each.pname == obstacle.pname;
  });
  if (!counts_samples)
    return fmt::format("set {} to {}", TokenName(obstacle.pname), obstacle.found);
  if (obstacle.format->multisample_optional)
    return fmt::format("leave the samples of {} to the hardware", FormatName(obstacle.format));
  return fmt::format("leave {} to the hardware", TokenName(obstacle.pname));
}

// All of them are needed. Empty if nothing would do.
std::vector<std::string> Changes(const Profile& profile, std::span<const Obstacle> obstacles) {
  std::vector<std::string> changes;
  const auto add = [&](std::string change) {
    if (std::find(changes.begin(), changes.end(), change) == changes.end())
      changes.push_back(std::move(change));
  };
  if (std::any_of(obstacles.begin(), obstacles.end(), [](const Obstacle& each) {
        return each.source == Source::kVersion || each.source == Source::kExtensions;
      })) {
    std::optional<std::string> other = OtherProfile(profile, obstacles);
    if (!other) return {};
    add(*std::move(other));
  }
  for (const Obstacle& obstacle : obstacles) {
    if (obstacle.source == Source::kSurface) add("choose another window surface");
    if (obstacle.source == Source::kStatedLimit) add(OtherLimit(obstacle, obstacles));
  }
  return changes;
}

}  // namespace

std::string Refusal(const Profile& profile, std::span<const Obstacle> obstacles) {
  std::string text =
      fmt::format("the backend cannot honour this {} profile", Info(profile.api()).title);
  const std::vector<std::string> reasons = Summarize(obstacles, profile.api());
  for (size_t i = 0; i < std::min(reasons.size(), kMostReasons); ++i) text += "\n  " + reasons[i];
  if (reasons.size() > kMostReasons)
    text += fmt::format("\n  and {} more", reasons.size() - kMostReasons);
  const std::vector<std::string> changes = Changes(profile, obstacles);
  for (const std::string& change : changes)
    text += (&change == &changes.front() ? "\n  fix: " : "; ") + change;
  return text;
}

}  // namespace texgate::offer
