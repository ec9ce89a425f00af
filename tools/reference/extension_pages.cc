#include "tools/reference/extension_pages.h"

#include <fmt/format.h>

#include <vector>

#include "api/call.h"
#include "api/query/device.h"
#include "core/requirement.h"
#include "tools/reference/columns.h"
#include "tools/reference/format_pages.h"

namespace texgate::reference {
namespace {

using Words = std::vector<std::string>;

std::string ApisWhere(const Condition& condition) {
  Words names;
  for (const ApiInfo& api : kApis) {
    if (condition.Holds(api.api, {})) names.emplace_back(api.name);
  }
  return fmt::format("{}", fmt::join(names, ", "));
}

Rows Facts(const ExtensionInfo& info) {
  Rows rows = {{"exists in", ApisWhere(info.apis)}};
  if (!info.core.never()) rows.push_back({"in the core of", ApisWhere(info.core)});
  Words needs;
  for (const ApiInfo& api : kApis) {
    if (!info.apis.Holds(api.api, {}) || info.needs.Holds(api.api, {})) continue;
    needs.push_back(
        fmt::format("{}: {}", api.name, DescribeRequirements(WaysToMeet(info.needs, api.api, {}))));
  }
  if (!needs.empty()) rows.push_back({"depends on", fmt::format("{}", fmt::join(needs, "\n"))});
  Words impliers;
  for (const Term& term : info.implied_by.terms())
    impliers.emplace_back(Info(term.extensions().front()).name);
  if (!impliers.empty())
    rows.push_back({"WebGL enables it with", fmt::format("{}", fmt::join(impliers, ", "))});
  return rows;
}

// The earliest API that can have it, with what it depends on there.
Profile LeastHost(const ExtensionInfo& info, std::string& label) {
  for (const ApiInfo& api : kApis) {
    if (!info.apis.Holds(api.api, {})) continue;
    const std::vector<Requirement> ways = WaysToMeet(info.needs, api.api, {});
    if (ways.empty() || ways.front().api) continue;
    Profile profile(api.api);
    label = api.name;
    for (const Extension needed : ways.front().extensions) {
      profile.AddExtension(needed);
      label += fmt::format("+{}", Info(needed).name);
    }
    return profile;
  }
  return Profile(kApis.front().api);
}

Rows Gains(Extension extension, Profile without) {
  Profile with = without;
  with.AddExtension(extension);
  without.RemoveExtension(extension);
  const query::Device before = query::DeviceFor(without);
  const query::Device after = query::DeviceFor(with);
  Rows rows;
  for (const query::FormatFacts& format : query::Formats()) {
    Words gained;
    for (const auto& [use, name] : kUses) {
      if (after.Can(use, format.id) && !before.Can(use, format.id)) gained.emplace_back(name);
    }
    if (!gained.empty()) rows.push_back({format.name, fmt::format("{}", fmt::join(gained, ", "))});
  }
  for (const Call& call : AllCalls()) {
    if (with.Supports(extension) && call.when->Holds(with.api(), with.extensions()) &&
        !call.when->Holds(without.api(), without.extensions())) {
      rows.push_back(
          {std::string(call.aliases[0].empty() ? call.name : call.aliases[0]), "can be called"});
    }
  }
  return rows;
}

}  // namespace

std::string ExplainExtension(Extension extension, const Profile* profile, std::string_view label) {
  const ExtensionInfo& info = Info(extension);
  std::string host(label);
  const Profile base = profile != nullptr ? *profile : LeastHost(info, host);
  Rows facts = Facts(info);
  if (profile != nullptr)
    facts.push_back({"this device", profile->Supports(extension) ? "has it" : "lacks it"});
  const Rows gains = Gains(extension, base);
  const std::string effect =
      gains.empty() ? fmt::format("On {} it adds no use of a format, and no call.\n", host)
                    : fmt::format("On {} it adds:\n{}", host, Columns(gains, 2));
  return fmt::format("{} (extension)\n  {}\n\n{}\n{}", info.name, info.summary, Columns(facts, 2),
                     effect);
}

std::string ListExtensions(const Profile* profile) {
  Rows rows;
  for (const ExtensionInfo& extension : kExtensions) {
    if (profile == nullptr || profile->Supports(extension.id))
      rows.push_back({std::string(extension.name), std::string(extension.summary)});
  }
  return Columns(rows);
}

}  // namespace texgate::reference
