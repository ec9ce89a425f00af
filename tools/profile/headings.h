// The lines of a driver's report that say which API the lines around them describe.
#ifndef TEXGATE_TOOLS_PROFILE_HEADINGS_H_
#define TEXGATE_TOOLS_PROFILE_HEADINGS_H_

#include <optional>
#include <string_view>

#include "formats/api.h"

namespace texgate::profile {

struct Heading {
  std::string_view where;
  std::optional<Api> api;  // Empty for one that texgate lacks, such as desktop GL or ES 1.1.
};

std::optional<Heading> FindHeading(std::string_view line);

}  // namespace texgate::profile

#endif  // TEXGATE_TOOLS_PROFILE_HEADINGS_H_
