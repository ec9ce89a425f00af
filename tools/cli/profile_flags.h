// The flags by which commands take profiles.
#ifndef TEXGATE_TOOLS_CLI_PROFILE_FLAGS_H_
#define TEXGATE_TOOLS_CLI_PROFILE_FLAGS_H_

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "tools/cli/command.h"
#include "tools/profile/profile_source.h"

namespace texgate::cli {

Flag ApiFlag(std::optional<std::string>& api);

// For a --profile that is given at most once.
inline std::span<const std::string> NoneOrOne(const std::optional<std::string>& argument) {
  return argument ? std::span(&*argument, 1) : std::span<const std::string>();
}

// Prints each profile's warnings. Empty, with the error printed, if one cannot be loaded.
std::optional<std::vector<profile::Loaded>> ReadProfiles(std::span<const std::string> arguments,
                                                         const std::optional<std::string>& api,
                                                         const Console& console);

// The same, and warns of extensions that the API cannot have or whose dependencies are missing, as
// the player of scripts does by itself.
std::optional<std::vector<profile::Loaded>> LoadProfiles(std::span<const std::string> arguments,
                                                         const std::optional<std::string>& api,
                                                         const Console& console);

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_PROFILE_FLAGS_H_
