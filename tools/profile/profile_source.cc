#include "tools/profile/profile_source.h"

#include <fmt/core.h>

#include "core/profile_string.h"

namespace texgate::profile {

std::variant<Loaded, Failure> Load(std::string_view argument,
                                   const std::optional<std::string>& /*api*/,
                                   std::istream& /*input*/) {
  const std::variant<Profile, ProfileError> parsed = ParseProfile(argument);
  if (const auto* error = std::get_if<ProfileError>(&parsed)) {
    return Failure{fmt::format("profile '{}', column {}: {}", argument, error->offset + 1,
                               error->message)};
  }
  return Loaded{std::get<Profile>(parsed), std::string(argument), {}};
}

}  // namespace texgate::profile
