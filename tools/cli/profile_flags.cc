#include "tools/cli/profile_flags.h"

#include <utility>
#include <variant>

namespace texgate::cli {

Flag ApiFlag(std::optional<std::string>& api) {
  return {"--api", "API",
          "The version of a profile file that names none, or several: es3.0, webgl2", &api};
}

std::optional<std::vector<profile::Loaded>> LoadProfiles(std::span<const std::string> arguments,
                                                         const std::optional<std::string>& api,
                                                         const Console& console) {
  std::vector<profile::Loaded> profiles;
  for (const std::string& argument : arguments) {
    std::variant<profile::Loaded, profile::Failure> result =
        profile::Load(argument, api, console.in);
    if (const auto* failure = std::get_if<profile::Failure>(&result)) {
      console.Fail(failure->message);
      return std::nullopt;
    }
    profiles.push_back(std::get<profile::Loaded>(std::move(result)));
    for (const std::string& warning : profiles.back().warnings) console.errors << warning << '\n';
  }
  return profiles;
}

}  // namespace texgate::cli
