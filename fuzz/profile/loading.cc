#include "fuzz/profile/loading.h"

#include <optional>
#include <sstream>

#include "tools/script/directives.h"

namespace texgate::fuzz {
namespace {

Loading LoadWith(std::string_view input, const std::optional<std::string>& api) {
  std::istringstream stream{std::string(input)};
  return profile::Load("-", api, stream);
}

}  // namespace

Loading LoadAsFile(std::string_view input) {
  Loading loading = LoadWith(input, std::nullopt);
  const auto* failure = std::get_if<profile::Failure>(&loading);
  if (failure == nullptr || failure->message.find("--api") == std::string::npos) return loading;
  return LoadWith(input, "es3.0");
}

std::string Directives(const Profile& profile) {
  std::string text;
  for (const std::string& line : script::DirectivesFor(profile)) text += line + '\n';
  return text;
}

std::string Messages(const Loading& loading) {
  if (const auto* failure = std::get_if<profile::Failure>(&loading)) return failure->message + '\n';
  std::string text;
  for (const std::string& line : std::get<profile::Loaded>(loading).warnings) text += line + '\n';
  return text;
}

}  // namespace texgate::fuzz
