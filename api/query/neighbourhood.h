// The profiles that lie a few extensions or versions away from one, for finding what a no needs.
#ifndef TEXGATE_API_QUERY_NEIGHBOURHOOD_H_
#define TEXGATE_API_QUERY_NEIGHBOURHOOD_H_

#include <deque>
#include <functional>
#include <map>
#include <mutex>
#include <vector>

#include "api/query/denial.h"
#include "core/requirement.h"

namespace texgate::query {

using Question = std::function<Ruling(const Capabilities&)>;

// The capabilities of a profile with everything enabled that it supports.
Capabilities FullyEnabled(const Profile& profile);

// Remembers the profiles it has resolved, since a table asks much the same thousands of times.
class Neighbourhood {
 public:
  explicit Neighbourhood(const Profile& profile);

  const Capabilities& home() const { return *home_; }

  // Each of them has been tried, and gives a yes.
  std::vector<Requirement> WaysToYes(const Question& question, const Denial& denial) const;

 private:
  struct Place {
    Capabilities caps;
    Requirement from_home;
    std::map<const Condition*, std::vector<Place*>> meeting = {};
  };

  void Explore(Place& place, const Question& question, const Denial& denial,
               std::vector<Requirement>& ways) const;
  const std::vector<Place*>& PlacesMeeting(Place& place, const Condition& condition) const;

  mutable std::mutex mutex_;
  mutable std::deque<Place> places_;  // A deque, so that they keep their addresses.
  const Capabilities* home_;
};

}  // namespace texgate::query

#endif  // TEXGATE_API_QUERY_NEIGHBOURHOOD_H_
