#include "api/query/neighbourhood.h"

#include <algorithm>
#include <utility>

namespace texgate::query {

Capabilities FullyEnabled(const Profile& profile) {
  Capabilities caps(profile);
  for (const ExtensionInfo& extension : kExtensions) caps.Enable(extension.id);
  return caps;
}

Neighbourhood::Neighbourhood(const Profile& profile)
    : places_{Place{FullyEnabled(profile), {}}}, home_(&places_.front().caps) {}

std::vector<Requirement> Neighbourhood::WaysToYes(const Question& question,
                                                  const Denial& denial) const {
  std::vector<Requirement> ways;
  const std::lock_guard lock(mutex_);
  Explore(places_.front(), question, denial, ways);
  return Smallest(std::move(ways));
}

// Every step adds an extension or raises the version, so this ends.
void Neighbourhood::Explore(Place& place, const Question& question, const Denial& denial,
                            std::vector<Requirement>& ways) const {
  for (const Condition* unmet : denial.unmet) {
    if (unmet == nullptr) continue;
    for (Place* next : PlacesMeeting(place, *unmet)) {
      if (const Ruling ruling = question(next->caps)) {
        Explore(*next, question, *ruling, ways);
      } else {
        ways.push_back(next->from_home);
      }
    }
  }
}

const std::vector<Neighbourhood::Place*>& Neighbourhood::PlacesMeeting(
    Place& place, const Condition& condition) const {
  const auto [entry, is_new] = place.meeting.try_emplace(&condition);
  if (!is_new || place.caps.Has(condition)) return entry->second;
  for (const Requirement& step :
       WaysToMeet(condition, place.caps.api(), place.caps.profile().extensions())) {
    Profile profile = place.caps.profile();
    Requirement total = place.from_home;
    if (step.api) profile.set_api(*(total.api = step.api));
    for (const Extension extension : step.extensions) {
      profile.AddExtension(extension);
      total.extensions.push_back(extension);
    }
    const auto known = std::find_if(places_.begin(), places_.end(), [&](const Place& each) {
      return each.caps.api() == profile.api() &&
             each.caps.profile().extensions() == profile.extensions();
    });
    entry->second.push_back(known != places_.end()
                                ? &*known
                                : &places_.emplace_back(Place{FullyEnabled(profile), total}));
  }
  return entry->second;
}

}  // namespace texgate::query
