#include "core/profile_string.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "formats/text.h"

namespace texgate {
namespace {

template <typename Table>
std::vector<std::string_view> Names(const Table& table) {
  std::vector<std::string_view> names;
  names.reserve(table.size());
  for (const auto& row : table) names.push_back(row.name);
  return names;
}

std::string Suggestion(std::string_view name, std::span<const std::string_view> known) {
  const auto nearest = NearestName(name, known);
  return nearest ? fmt::format("; did you mean {}?", *nearest) : "";
}

}  // namespace

std::optional<Api> FindApi(std::string_view name) {
  for (const ApiInfo& api : kApis) {
    if (EqualsIgnoringCase(name, api.name)) return api.api;
  }
  return std::nullopt;
}

std::string UnknownApiMessage(std::string_view name) {
  const std::vector known = Names(kApis);
  return fmt::format("unknown API '{}' (there are {}){}", name, fmt::join(known, ", "),
                     Suggestion(name, known));
}

std::string UnknownExtensionMessage(std::string_view name) {
  return fmt::format("unknown extension '{}'{}", name,
                     Suggestion(WithoutGlPrefix(name), Names(kExtensions)));
}

std::variant<Profile, ProfileError> ParseProfile(std::string_view text) {
  const auto word_at = [text](size_t start) {
    return text.substr(start, std::min(text.find_first_of("+-", start), text.size()) - start);
  };
  const std::string_view api_name = word_at(0);
  const std::optional<Api> api = FindApi(api_name);
  if (!api) return ProfileError{0, UnknownApiMessage(api_name)};

  Profile profile(*api);
  for (size_t sign = api_name.size(); sign < text.size(); sign += 1 + word_at(sign + 1).size()) {
    const std::string_view name = word_at(sign + 1);
    const bool add = text[sign] == '+';
    if (name.empty()) {
      return ProfileError{sign, fmt::format("'{}' must be followed by an extension", text[sign])};
    }
    if (add && EqualsIgnoringCase(name, "all")) {
      profile.AddAllExtensions();
    } else if (const std::optional<Extension> extension = FindExtension(name); !extension) {
      return ProfileError{sign + 1, UnknownExtensionMessage(name)};
    } else if (add) {
      profile.AddExtension(*extension);
    } else {
      profile.RemoveExtension(*extension);
    }
  }
  return profile;
}

}  // namespace texgate
