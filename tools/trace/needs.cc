#include "tools/trace/needs.h"

#include <algorithm>
#include <deque>
#include <utility>

#include "tools/driver/foreign_extensions.h"
#include "tools/trace/testimony.h"

namespace texgate::trace {
namespace {

using audit::Fault;
using audit::Sighting;

Profile Bare(Api api) {
  Profile profile(api);
  LiftLimits(profile);
  return profile;
}

Profile WithAll(Profile profile) {
  profile.AddAllExtensions();
  return profile;
}

// Empty if another of its extensions depends on that one.
std::optional<Profile> Without(Profile profile, Extension extension) {
  profile.RemoveExtension(extension);
  const auto is_stranded = [&](const ExtensionInfo& each) {
    return profile.Supports(each.id) && !each.needs.Holds(profile.api(), profile.extensions());
  };
  return std::ranges::any_of(kExtensions, is_stranded) ? std::nullopt : std::optional(profile);
}

int Commonness(std::string_view extension) {
  if (extension.starts_with("OES_") || extension.starts_with("KHR_")) return 2;
  return extension.starts_with("EXT_") ? 1 : 0;
}

// Where several would do, the one that most devices have is kept, so it comes last.
std::vector<Extension> InOrderOfLeavingOut() {
  std::vector<Extension> order;
  order.reserve(kExtensions.size());
  for (const ExtensionInfo& extension : kExtensions) order.push_back(extension.id);
  std::ranges::reverse(order);
  std::ranges::stable_sort(order, {},
                           [](Extension extension) { return Commonness(Info(extension).name); });
  return order;
}

// A version with every extension. What is wrong there is the application's own fault.
class Richest final : public audit::Jury {
 public:
  explicit Richest(Api api) {
    lane.device = WithAll(Bare(api));
    lane.other_extensions = driver::AllOtherExtensions();
  }

  void Hear(const Sighting& sighting) override {
    if (!first) first = audit::EntryFor(sighting, sighting.faults.front());
    count += std::ssize(sighting.faults);
    place_ = sighting.place;
    faults_.assign(sighting.faults.begin(), sighting.faults.end());
  }
  void Hear(const audit::VersionRequest& /*request*/) override { ++count; }

  // Those of a poorer device's faults at the present call that it does not have too.
  std::vector<Fault> Excess(const audit::Place& place, std::span<const Fault> faults) const {
    const bool same_call = place.call == place_.call && place.line == place_.line;
    std::vector<Fault> excess;
    for (const Fault& fault : faults) {
      const auto covers = [&](const Fault& own) {
        if (own.finding.refused || fault.finding.refused) return own.finding.refused;
        return !own.sampler || !fault.sampler || own.sampler->unit == fault.sampler->unit;
      };
      if (!same_call || std::ranges::none_of(faults_, covers)) excess.push_back(fault);
    }
    return excess;
  }

  audit::Lane lane = {.jury = this};
  std::optional<audit::Entry> first;
  int64_t count = 0;

 private:
  audit::Place place_;
  std::vector<Fault> faults_;
};

// A device that may do. It retires at the first call that shows that it does not.
class Candidate final : public audit::Jury {
 public:
  Candidate(const Richest& richest, const Profile& profile, bool grows)
      : richest_(richest), grows_(grows) {
    lane.device = profile;
  }

  void Hear(const Sighting& sighting) override {
    const std::vector<Fault> excess = richest_.Excess(sighting.place, sighting.faults);
    if (excess.empty()) return;
    const Profile before = *lane.device;
    const audit::Entry entry = audit::EntryFor(sighting, excess.front());
    if (!grows_) return Retire(entry);
    if (!Suffices(WithAll(before), sighting)) return TakeAnother(before, sighting, entry);
    Profile least = WithAll(before);
    for (bool changed = true; std::exchange(changed, false);) {
      for (const Extension extension : InOrderOfLeavingOut()) {
        if (before.Supports(extension) || !least.Supports(extension)) continue;
        const std::optional<Profile> fewer = Without(least, extension);
        if (!fewer || !Suffices(*fewer, sighting)) continue;
        least = *fewer;
        changed = true;
      }
    }
    lane.Change(least);
    for (const ExtensionInfo& extension : kExtensions) {
      if (least.Supports(extension.id) && !before.Supports(extension.id))
        extensions.push_back({std::string(extension.name), entry});
    }
  }

  void Hear(const audit::VersionRequest& request) override {
    if (!lane.retired) Retire(audit::EntryFor(request));
  }

  audit::Lane lane = {.jury = this};
  std::vector<Need> extensions;
  std::optional<audit::Entry> undoing;  // Why it has retired.

 private:
  bool Suffices(const Profile& profile, const Sighting& sighting) {
    lane.Change(profile);
    return richest_.Excess(sighting.place, sighting.shadow.Judge(sighting.made).faults).empty();
  }

  // Of those that texgate has no rules for. A later version is likelier than a vendor's extension.
  void TakeAnother(const Profile& profile, const Sighting& sighting, const audit::Entry& entry) {
    std::vector<std::string> names = driver::AllOtherExtensions();
    std::ranges::stable_sort(names, std::greater(), Commonness);
    std::vector<std::string>& taken = lane.other_extensions;
    for (const std::string& name : names) {
      if (Commonness(name) == 0 && profile.api() != richest_.lane.device->api()) break;
      const auto added = taken.insert(std::ranges::upper_bound(taken, name), name);
      if (Suffices(profile, sighting)) return extensions.push_back({name, entry});
      taken.erase(added);
    }
    Retire(entry);
  }

  void Retire(const audit::Entry& entry) {
    undoing = entry;
    lane.retired = true;
  }

  const Richest& richest_;
  bool grows_;
};

Followed Race(const Recording& recording, Richest& richest, std::deque<Candidate>& candidates) {
  std::vector<audit::Lane*> lanes = {&richest.lane};
  for (Candidate& candidate : candidates) lanes.push_back(&candidate.lane);
  return Follow(recording, lanes);
}

// Each version takes on extensions as calls need them.
Needs Grow(const Recording& recording, Api highest) {
  Richest richest(highest);
  std::deque<Candidate> candidates;
  for (const ApiInfo& version : kApis) {
    if (IsWebgl(version.api) == IsWebgl(highest) && version.api <= highest)
      candidates.emplace_back(richest, Bare(version.api), /*grows=*/true);
  }
  Needs found = {Race(recording, richest, candidates)};
  found.incurable = richest.first;
  found.incurable_count = richest.count;
  const auto least = std::find_if(candidates.begin(), candidates.end() - 1,
                                  [](const Candidate& each) { return !each.undoing; });
  found.profile = *least->lane.device;
  found.other_extensions = least->lane.other_extensions;
  if (least != candidates.begin())
    found.needs.push_back({std::string(Info(found.profile.api()).name), *(least - 1)->undoing});
  found.needs.insert(found.needs.end(), least->extensions.begin(), least->extensions.end());
  return found;
}

// A later version lacks some extensions of an earlier one, so its faults need not be incurable.
std::optional<Api> LowestClean(const Recording& recording, bool webgl) {
  std::deque<Richest> versions;
  std::vector<audit::Lane*> lanes;
  for (const ApiInfo& version : kApis) {
    if (IsWebgl(version.api) == webgl) lanes.push_back(&versions.emplace_back(version.api).lane);
  }
  Follow(recording, lanes);
  const auto clean = std::ranges::find(versions, 0, &Richest::count);
  return clean != versions.end() ? std::optional(clean->lane.device->api()) : std::nullopt;
}

// An extension that one call needed may be made needless by another that a later call did.
bool LeaveOneOut(const Recording& recording, Api highest, Needs& found) {
  Richest richest(highest);
  std::deque<Candidate> candidates;
  std::vector<Extension> left_out;
  for (const Extension extension : InOrderOfLeavingOut()) {
    const std::optional<Profile> fewer =
        found.profile.Supports(extension) ? Without(found.profile, extension) : std::nullopt;
    if (!fewer) continue;
    candidates.emplace_back(richest, *fewer, /*grows=*/false).lane.other_extensions =
        found.other_extensions;
    left_out.push_back(extension);
  }
  if (candidates.size() < 2 || Race(recording, richest, candidates).mistake) return false;
  for (size_t i = 0; i < candidates.size(); ++i) {
    const auto need = std::ranges::find(found.needs, Info(left_out[i]).name, &Need::name);
    if (candidates[i].undoing) {
      need->entry = *candidates[i].undoing;
      continue;
    }
    found.profile.RemoveExtension(left_out[i]);
    found.needs.erase(need);
    return true;
  }
  return false;
}

}  // namespace

Needs FindNeeds(const Recording& recording) {
  Needs found;
  Recording any_device = recording;
  any_device.device_of_scripts = WithAll(Bare(Api::kEs32));
  found.followed = WithRegularFile(any_device, [&](const Recording& file) {
    found = Grow(file, Api::kEs32);
    if (found.followed.mistake) return found.followed;
    const std::optional<Api> webgl = found.followed.webgl;
    Api highest = webgl.value_or(Api::kEs32);
    if (found.incurable || webgl) highest = LowestClean(file, webgl.has_value()).value_or(highest);
    if (highest != Api::kEs32) found = Grow(file, highest);
    while (LeaveOneOut(file, highest, found)) continue;
    return found.followed;
  });
  return found;
}

}  // namespace texgate::trace
