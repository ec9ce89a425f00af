#include "tools/profile/profile_source.h"

#include <fmt/core.h>

#include <cerrno>
#include <fstream>

#include "core/profile_string.h"
#include "tools/profile/choice.h"
#include "tools/profile/directive_file.h"
#include "tools/profile/pasted_text.h"
#include "tools/profile/text_file.h"
#include "tools/script/directives.h"
#include "tools/script/known_names.h"

namespace texgate::profile {
namespace {

using script::Excerpt;
using script::Problem;

std::string_view FirstName(std::string_view text) {
  return text.substr(0, text.find_first_of("+-"));
}

// As ParseProfile, but it also takes real extensions that texgate has no rules for.
script::Failure ReadString(std::string_view text, Description& device) {
  std::string kept(FirstName(text));
  std::string_view name = FirstName(text);
  if (!FindApi(name)) {
    const size_t gap = name.find_first_of(" ,:;");
    if (gap == std::string_view::npos || !FindApi(name.substr(0, gap)))
      return Problem{name, UnknownApiMessage(Excerpt(name))};
    return Problem{name.substr(gap), "each extension follows a + or a -, with no spaces"};
  }
  for (size_t sign = name.size(); sign < text.size(); sign += 1 + name.size()) {
    name = FirstName(text.substr(sign + 1));
    const std::optional<std::string_view> real = script::FindRegisteredExtension(name);
    if (real && !FindExtension(name)) {
      device.Warn(name, *script::WarningAbout(*real, device.profile));
      if (text[sign] == '+') device.other_extensions.insert(*real);
      if (text[sign] == '-') device.other_extensions.erase(*real);
      continue;
    }
    const std::string_view change = text.substr(sign, 1 + name.size());
    const auto parsed = ParseProfile(std::string(FirstName(text)).append(change));
    if (const auto* error = std::get_if<ProfileError>(&parsed))
      return Problem{name.empty() ? change : name, Excerpt(error->message)};
    kept += change;
  }
  device.profile = std::get<Profile>(ParseProfile(kept));
  device.versions = {{device.profile.api(), text}};
  return std::nullopt;
}

script::Failure ReadDevices(const TextFile& file, std::vector<Description>& devices) {
  const std::vector<std::string_view> lines = file.Lines();
  if (lines.empty()) return Problem{{}, "is empty"};
  if (HasDirectives(lines)) return ReadDirectives(lines, devices);
  const std::string_view first = lines[0].substr(0, lines[0].find_last_not_of(" \t") + 1);
  if (lines.size() == 1 && FindApi(FirstName(first)))
    return ReadString(first, devices.emplace_back());
  return ReadPastedText(lines, devices);
}

template <typename Locate>
Loaded Finish(const Description& device, std::string_view argument, Locate locate) {
  Loaded loaded = {device.profile,
                   std::string(argument),
                   {},
                   {device.other_extensions.begin(), device.other_extensions.end()}};
  for (const auto& [where, message] : device.warnings)
    loaded.warnings.push_back(fmt::format("{}: warning: {}", locate(where), message));
  return loaded;
}

std::variant<Loaded, Failure> LoadFile(std::string_view argument, std::optional<Api> api,
                                       std::istream& input) {
  TextFile file(argument == "-" ? "<stdin>" : argument);
  std::vector<Description> devices;
  Description chosen;
  script::Failure failure = file.Read(input);
  if (!failure) failure = ReadDevices(file, devices);
  if (!failure) failure = Choose(devices, api, chosen);
  if (failure) return Failure{fmt::format("{}: {}", file.Locate(failure->where), failure->message)};
  for (std::string_view names : file.CommentsAfter(script::kOtherExtensionsComment)) {
    for (auto name = TakeWord(names); !name.empty(); name = TakeWord(names)) {
      if (const auto real = script::FindRegisteredExtension(name))
        chosen.other_extensions.insert(*real);
    }
  }
  return Finish(chosen, argument, [&file](std::string_view where) { return file.Locate(where); });
}

// The argument is neither a file nor a string, so this goes by which of them it looks like.
Failure Neither(std::string_view argument, const Problem& as_string, const Problem& as_file) {
  const std::string shown = Excerpt(argument);
  const std::string_view first = FirstName(argument);
  if (argument.find('/') != std::string_view::npos)
    return {fmt::format("{}: {}", shown, as_file.message)};
  if (FindApi(first) && argument.find('.', first.size()) == std::string_view::npos) {
    return {fmt::format("profile '{}', column {}: {}", shown,
                        as_string.where.data() - argument.data() + 1, as_string.message)};
  }
  if (FindExtension(first))
    return {fmt::format("profile '{0}' lacks its API; begin with one, as in es3.0+{0}", shown)};
  return {fmt::format("profile '{}': {}\n  and as a file it {}", shown, as_string.message,
                      as_file.message)};
}

}  // namespace

std::variant<Loaded, Failure> Load(std::string_view argument, const std::optional<std::string>& api,
                                   std::istream& input) {
  const std::optional<Api> version = api ? FindApi(*api) : std::nullopt;
  if (api && !version) return Failure{"--api: " + UnknownApiMessage(Excerpt(*api))};
  if (argument == "-") return LoadFile(argument, version, input);

  Description device;
  const script::Failure as_string = ReadString(argument, device);
  if (!as_string)
    return Finish(device, argument, [&](std::string_view /*where*/) { return Excerpt(argument); });
  errno = 0;
  std::ifstream file(std::string(argument), std::ios::binary);
  if (!file) return Neither(argument, *as_string, Unreadable());
  return LoadFile(argument, version, file);
}

}  // namespace texgate::profile
