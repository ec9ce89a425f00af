// Finds the fewest calls that show a driver's fault.
#ifndef TEXGATE_TOOLS_COMPARE_REDUCTION_H_
#define TEXGATE_TOOLS_COMPARE_REDUCTION_H_

#include <chrono>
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

// Takes out calls, and extensions that were requested, while the difference stays. Stops trying at
// the deadline. Empty if the difference does not show again.
std::optional<Reproducer> Reduce(child::ChildDriver& driver, driver::ContextRequest request,
                                 const Reproducer& found,
                                 std::chrono::steady_clock::time_point deadline);

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_REDUCTION_H_
