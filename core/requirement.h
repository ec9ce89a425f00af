// What a profile would need in order to meet a condition.
#ifndef TEXGATE_CORE_REQUIREMENT_H_
#define TEXGATE_CORE_REQUIREMENT_H_

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "formats/condition.h"

namespace texgate {

struct Requirement {
  std::optional<Api> api;             // A later version of the same family.
  std::vector<Extension> extensions;  // Their missing dependencies included.

  bool operator==(const Requirement&) const = default;
};

// Puts the smallest change first, and drops each that includes another.
std::vector<Requirement> Smallest(std::vector<Requirement> all);

// In that order.
std::vector<Requirement> WaysToMeet(const Condition& condition, Api api,
                                    const ExtensionSet& present);

// "EXT_color_buffer_float, or OpenGL ES 3.2".
std::string DescribeRequirements(std::span<const Requirement> ways);

}  // namespace texgate

#endif  // TEXGATE_CORE_REQUIREMENT_H_
