// Reads a profile file of script directives.
#ifndef TEXGATE_TOOLS_PROFILE_DIRECTIVE_FILE_H_
#define TEXGATE_TOOLS_PROFILE_DIRECTIVE_FILE_H_

#include <span>
#include <string_view>
#include <vector>

#include "tools/profile/description.h"

namespace texgate::profile {

bool HasDirectives(std::span<const std::string_view> lines);

// Each `@api` begins a device. In a whole script, the first call ends the profile.
[[nodiscard]] script::Failure ReadDirectives(std::span<const std::string_view> lines,
                                             std::vector<Description>& devices);

}  // namespace texgate::profile

#endif  // TEXGATE_TOOLS_PROFILE_DIRECTIVE_FILE_H_
