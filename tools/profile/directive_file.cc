#include "tools/profile/directive_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/profile_string.h"
#include "tools/profile/text_file.h"
#include "tools/script/characters.h"
#include "tools/script/directives.h"
#include "tools/script/syntax.h"

namespace texgate::profile {
namespace {

using script::Failure;
using script::Problem;

bool IsDirective(std::string_view line) {
  return line.size() > 1 && line[0] == '@' && script::IsNameCharacter(line[1]);
}

bool DescribesDevice(std::string_view line) {
  return IsDirective(line) && !line.starts_with("@case");
}

bool IsCall(std::string_view line) {
  script::CallLine call;
  return !script::ParseCall(line, call);
}

// Unlike a script's, the list may have any name that could be a driver's own extension.
Failure ListExtensions(std::span<const std::string_view> words, Description& device) {
  for (std::string_view rest : words) {
    for (auto name = TakeWord(rest); !name.empty(); name = TakeWord(rest)) {
      if (name.find('_') == std::string_view::npos)
        return Problem{name, UnknownExtensionMessage(script::Excerpt(name))};
      device.List(name, name);
    }
  }
  return std::nullopt;
}

Failure Apply(std::span<const std::string_view> words, std::vector<Description>& devices) {
  if (words.front() == "@case") return std::nullopt;
  const bool sets_api = words.front() == "@api";
  if (sets_api && !devices.empty() && devices.back().versions.empty())
    return Problem{words.front(), "@api resets the directives above; put it first"};
  if (sets_api || devices.empty()) devices.emplace_back();
  Description& device = devices.back();
  if (words.front() == "@extensions") return ListExtensions(words.subspan(1), device);

  std::optional<Profile> changed = device.profile;
  script::Directive directive;
  if (Failure failure = script::ApplyDirective(words, changed, directive)) return failure;
  device.profile = *std::move(changed);
  if (sets_api) device.versions.push_back({device.profile.api(), words[1]});
  return std::nullopt;
}

}  // namespace

bool HasDirectives(std::span<const std::string_view> lines) {
  return std::any_of(lines.begin(), lines.end(), DescribesDevice);
}

Failure ReadDirectives(std::span<const std::string_view> lines, std::vector<Description>& devices) {
  auto line = lines.begin();
  for (; line != lines.end(); ++line) {
    if (script::Classify(*line) == script::LineKind::kBlank) continue;
    if (!IsDirective(*line)) break;
    if (Failure failure = Apply(script::SplitDirective(*line), devices)) return failure;
  }
  if (line == lines.end()) return std::nullopt;
  if (devices.empty() || !IsCall(*line)) {
    return Problem{*line, fmt::format("expected a directive, such as @api or @extensions, not '{}'",
                                      script::Excerpt(*line))};
  }
  if (const auto late = std::find_if(line, lines.end(), DescribesDevice); late != lines.end())
    devices.back().Warn(*late, "directives after the first call are no part of the profile");
  return std::nullopt;
}

}  // namespace texgate::profile
