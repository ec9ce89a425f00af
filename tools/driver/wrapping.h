// Fills lines with the items of a list.
#ifndef TEXGATE_TOOLS_DRIVER_WRAPPING_H_
#define TEXGATE_TOOLS_DRIVER_WRAPPING_H_

#include <span>
#include <string>
#include <string_view>

namespace texgate::driver {

// Lines of at most 100 characters that each begin with `margin`. No item is broken, and all but the
// last are followed by `separator`.
std::string Wrapped(std::string_view margin, std::span<const std::string> items,
                    std::string_view separator);

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_WRAPPING_H_
