// Compares what a query wrote on texgate with what it wrote on a driver.
#ifndef TEXGATE_TOOLS_COMPARE_VALUES_H_
#define TEXGATE_TOOLS_COMPARE_VALUES_H_

#include <cstddef>
#include <optional>
#include <span>

#include "tools/allowed/answers.h"
#include "tools/compare/difference.h"
#include "tools/compare/slack_backend.h"
#include "tools/translate/driver_names.h"

namespace texgate::compare {

// `ours` has been made on texgate, and `theirs` is the driver's memory for its last parameter.
// Neither fills in the reason or the section.

std::optional<Difference> CompareState(const sequence::BoundStep& ours,
                                       std::span<const std::byte> theirs, allowed::Leeway leeway,
                                       const translate::DriverNames& names);

std::optional<Difference> ComparePixels(const sequence::BoundStep& ours,
                                        std::span<const std::byte> theirs,
                                        const SlackBackend::Reading& reading);

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_VALUES_H_
