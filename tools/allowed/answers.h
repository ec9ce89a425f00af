// How far a driver's answer to a query may be from texgate's.
#ifndef TEXGATE_TOOLS_ALLOWED_ANSWERS_H_
#define TEXGATE_TOOLS_ALLOWED_ANSWERS_H_

#include <cstdint>

#include "api/call.h"

namespace texgate::allowed {

enum class Leeway : uint8_t {
  kNone,
  kRounding,  // A float that is kept with less precision, or is asked for as an integer.
  kMoreBits,  // The size of a component, which is 0 only if there is no such component.
  kAny,       // The driver's choice, or undefined.
};

// For a valid query of state: not of pixels, a status or an error.
Leeway LeewayOf(const State& state, const Call& call, Arguments arguments);

struct Interval {
  double least;
  double most;
};

// Both take `whole` if the query gives integers.
Interval IntervalOf(Leeway leeway, double expected, bool whole);
bool IsWithin(Leeway leeway, double expected, double found, bool whole);

}  // namespace texgate::allowed

#endif  // TEXGATE_TOOLS_ALLOWED_ANSWERS_H_
