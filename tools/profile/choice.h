// Settles which of a file's devices is meant, and its version.
#ifndef TEXGATE_TOOLS_PROFILE_CHOICE_H_
#define TEXGATE_TOOLS_PROFILE_CHOICE_H_

#include <optional>
#include <span>

#include "tools/profile/description.h"

namespace texgate::profile {

// `api` is that of --api, and counts only if the file states no version or several. There is at
// least one device.
[[nodiscard]] script::Failure Choose(std::span<const Description> devices, std::optional<Api> api,
                                     Description& chosen);

}  // namespace texgate::profile

#endif  // TEXGATE_TOOLS_PROFILE_CHOICE_H_
