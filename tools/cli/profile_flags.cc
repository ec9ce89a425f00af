#include "tools/cli/profile_flags.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <variant>

#include "core/profile_string.h"
#include "tools/script/problem.h"

namespace texgate::cli {
namespace {

Objection CheckUsage(std::span<const std::string> arguments,
                     const std::optional<std::string>& api) {
  if (api && arguments.empty()) {
    return fmt::format("--api only gives the version of a profile file; did you mean --profile {}?",
                       script::Excerpt(*api));
  }
  if (std::count(arguments.begin(), arguments.end(), "-") > 1)
    return "standard input can hold only one of the profiles";
  return std::nullopt;
}

}  // namespace

Flag ApiFlag(std::optional<std::string>& api) {
  return {"--api", "API",
          "The version of a profile file that names none, or several: es3.0, webgl2", &api};
}

std::optional<std::vector<profile::Loaded>> ReadProfiles(std::span<const std::string> arguments,
                                                         const std::optional<std::string>& api,
                                                         const Console& console) {
  if (const Objection objection = CheckUsage(arguments, api)) {
    console.Fail(*objection);
    return std::nullopt;
  }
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
  const auto has_it = [&api](const auto& each) { return each.profile.api() == FindApi(*api); };
  if (api && std::none_of(profiles.begin(), profiles.end(), has_it)) {
    console.errors << fmt::format(
        "texgate: warning: --api {} is ignored, since {} states its own version, {}\n", *api,
        script::Excerpt(profiles.front().label), Info(profiles.front().profile.api()).name);
  }
  return profiles;
}

std::optional<std::vector<profile::Loaded>> LoadProfiles(std::span<const std::string> arguments,
                                                         const std::optional<std::string>& api,
                                                         const Console& console) {
  std::optional<std::vector<profile::Loaded>> profiles = ReadProfiles(arguments, api, console);
  if (!profiles) return profiles;
  for (const profile::Loaded& device : *profiles) {
    for (const ExtensionInfo& extension : kExtensions) {
      if (!device.profile.extensions().Has(extension.id)) continue;
      if (const auto warning = device.profile.WarningAbout(extension.id))
        console.errors << script::Excerpt(device.label) << ": warning: " << *warning << '\n';
    }
  }
  return profiles;
}

}  // namespace texgate::cli
