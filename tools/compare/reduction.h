// Finds the fewest calls that show a driver's fault.
#ifndef TEXGATE_TOOLS_COMPARE_REDUCTION_H_
#define TEXGATE_TOOLS_COMPARE_REDUCTION_H_

#include <functional>
#include <optional>
#include <span>

#include "tools/child/child_driver.h"
#include "tools/compare/difference.h"

namespace texgate::compare {

// The version and extensions of the profile.
driver::ContextRequest RequestFor(const Profile& profile);

// Plays the steps in a new context, up to the first difference of which `wanted` is true.
std::optional<Reproducer> FindDifference(child::ChildDriver& driver,
                                         const driver::ContextRequest& request,
                                         std::span<const sequence::Step> steps,
                                         const std::function<bool(const Difference&)>& wanted);

// Takes out calls, and extensions that were requested, while the difference stays. `effort` is
// how many tries it may make on the driver, where a crash or a hang counts as many. That is no
// time, so a busy machine gives the same result. Empty if the difference does not show again.
std::optional<Reproducer> Reduce(child::ChildDriver& driver, driver::ContextRequest request,
                                 const Reproducer& found, int effort);

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_REDUCTION_H_
