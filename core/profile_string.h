// Profiles written on one line: "es3.0+EXT_color_buffer_float", "es3.2+all-EXT_float_blend".
#ifndef TEXGATE_CORE_PROFILE_STRING_H_
#define TEXGATE_CORE_PROFILE_STRING_H_

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "core/profile.h"

namespace texgate {

struct ProfileError {
  size_t offset;
  std::string message;
};

std::variant<Profile, ProfileError> ParseProfile(std::string_view text);

// Takes the name in any case.
std::optional<Api> FindApi(std::string_view name);

// The messages for a name that was not found. Each suggests the nearest known one.
std::string UnknownApiMessage(std::string_view name);
std::string UnknownExtensionMessage(std::string_view name);

}  // namespace texgate

#endif  // TEXGATE_CORE_PROFILE_STRING_H_
