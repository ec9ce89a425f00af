#include "tools/profile/choice.h"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <vector>

#include "tools/script/directives.h"

namespace texgate::profile {
namespace {

using script::Failure;
using script::Problem;

const Version* Find(std::span<const Version> versions, Api api) {
  const auto found = std::find_if(versions.begin(), versions.end(),
                                  [api](const Version& each) { return each.api == api; });
  return found == versions.end() ? nullptr : &*found;
}

std::vector<Version> DistinctVersions(std::span<const Description> devices) {
  std::vector<Version> distinct;
  for (const Description& device : devices) {
    for (const Version& version : device.versions) {
      if (Find(distinct, version.api) == nullptr) distinct.push_back(version);
    }
  }
  return distinct;
}

bool CanHave(Api api, const ExtensionSet& listed) {
  return std::all_of(kExtensions.begin(), kExtensions.end(), [&](const ExtensionInfo& each) {
    return !listed.Has(each.id) || (each.apis.Holds(api, {}) && each.needs.Holds(api, listed));
  });
}

// It offers the APIs that could have the listed extensions, or all if none could.
Problem NoVersion(const Description& device) {
  std::vector<std::string_view> all;
  std::vector<std::string_view> fitting;
  for (const ApiInfo& api : kApis) {
    if (device.from_browser && !IsWebgl(api.api)) continue;
    all.push_back(api.name);
    if (CanHave(api.api, device.profile.extensions())) fitting.push_back(api.name);
  }
  if (fitting.empty() || fitting == all) {
    return {{},
            fmt::format("the version is missing; give it with --api, as one of {}",
                        fmt::join(all, ", "))};
  }
  return {{},
          fmt::format("the version is missing; give it with --api (the extensions fit {})",
                      fmt::join(fitting, ", "))};
}

Problem SeveralVersions(std::span<const Version> versions) {
  std::vector<std::string_view> names;
  for (const Version& version : versions) names.push_back(Info(version.api).name);
  return {versions[1].where,
          fmt::format("the version is ambiguous, as the file states several; choose --api {}",
                      fmt::join(names, " or --api "))};
}

std::vector<std::string> Contents(Profile profile, Api api) {
  profile.set_api(api);
  return script::DirectivesFor(profile);
}

}  // namespace

Failure Choose(std::span<const Description> devices, std::optional<Api> api, Description& chosen) {
  const std::vector<Version> versions = DistinctVersions(devices);
  if (versions.size() == 1) api = versions.front().api;
  if (versions.empty() && !api) return NoVersion(devices.front());
  if (versions.size() > 1 && (!api || Find(versions, *api) == nullptr))
    return SeveralVersions(versions);

  const auto fits = [&](const Description& device) {
    return versions.empty() || Find(device.versions, *api) != nullptr;
  };
  const auto first = std::find_if(devices.begin(), devices.end(), fits);
  chosen = *first;
  chosen.profile.set_api(*api);

  // eglinfo repeats a driver for each platform, which is no news.
  const std::vector<std::string> contents = Contents(chosen.profile, *api);
  const auto other = std::find_if(devices.begin(), devices.end(), [&](const Description& device) {
    return (device.versions.empty() || fits(device)) && Contents(device.profile, *api) != contents;
  });
  if (other != devices.end()) {
    chosen.Warn(other->versions.empty() ? std::string_view() : other->versions.front().where,
                fmt::format("a second, different device is ignored, and the first of {} is used; "
                            "to use another, put it in a file of its own",
                            Info(*api).title));
  }
  return std::nullopt;
}

}  // namespace texgate::profile
