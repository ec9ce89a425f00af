#include "tools/reference/extension_pages.h"

#include <fmt/format.h>

#include <utility>
#include <vector>

#include "api/call.h"
#include "api/query/device.h"
#include "core/requirement.h"
#include "tools/reference/columns.h"
#include "tools/reference/format_pages.h"

namespace texgate::reference {
namespace {

using Words = std::vector<std::string>;

std::string Join(const Words& words, std::string_view separator = ", ") {
  return fmt::format("{}", fmt::join(words, separator));
}

// The ways to give a device what the extension depends on. None if its version cannot have it.
std::vector<Requirement> WaysToHost(const ExtensionInfo& info, const Profile& profile) {
  if (!info.apis.Holds(profile.api(), {})) return {};
  std::vector<Requirement> ways = WaysToMeet(info.needs, profile.api(), profile.extensions());
  std::erase_if(ways, [](const Requirement& way) { return way.api.has_value(); });
  return ways;
}

Rows Facts(const ExtensionInfo& info) {
  Words hosts;
  Words cores;
  Words needs;
  for (const ApiInfo& api : kApis) {
    if (info.core.Holds(api.api, {})) cores.emplace_back(api.name);
    const std::vector<Requirement> ways = WaysToHost(info, Profile(api.api));
    if (ways.empty()) continue;
    hosts.emplace_back(api.name);
    if (!ways.front().extensions.empty())
      needs.push_back(fmt::format("{}: {}", api.name, DescribeRequirements(ways)));
  }
  Words impliers;
  for (const Term& term : info.implied_by.terms()) {
    for (const Extension each : term.extensions()) impliers.emplace_back(Info(each).name);
  }
  Rows rows = {{"exists in", Join(hosts)},
               {"superseded in", Join(cores)},
               {"depends on", Join(needs, "\n")},
               {"implied in WebGL by", Join(impliers)}};
  std::erase_if(rows, [](const Words& row) { return row.back().empty(); });
  return rows;
}

const char* Standing(const ExtensionInfo& info, const Profile& profile) {
  if (profile.Supports(info.id)) return "has it";
  if (info.core.Holds(profile.api(), {}))
    return "does not list it; its core has its own form of the feature";
  return WaysToHost(info, profile).empty() ? "cannot have it" : "lacks it";
}

// Of a call's names, the one with the extension's own suffix.
std::string_view NameIn(const Call& call, std::string_view extension) {
  for (const std::string_view alias : call.aliases) {
    if (alias.ends_with(extension.substr(0, extension.find('_')))) return alias;
  }
  return call.name;
}

Rows Gains(const ExtensionInfo& info, Profile without) {
  Profile with = without;
  with.AddExtension(info.id);
  without.RemoveExtension(info.id);
  const query::Device before = query::TerseDeviceFor(without);
  const query::Device after = query::TerseDeviceFor(with);
  Rows rows;
  for (const query::FormatFacts& format : query::Formats()) {
    Words gained;
    for (const auto& [use, name] : kUses) {
      if (after.Can(use, format.id).yes && !before.Can(use, format.id).yes)
        gained.emplace_back(name);
    }
    if (!gained.empty()) rows.push_back({format.name, Join(gained)});
  }
  Words calls;
  for (const Call& call : AllCalls()) {
    if (call.when->Holds(with.api(), with.extensions()) &&
        !call.when->Holds(without.api(), without.extensions())) {
      calls.emplace_back(NameIn(call, info.name));
    }
  }
  if (!calls.empty()) rows.push_back({"calls", Join(calls)});
  return rows;
}

// What it adds to a device that has been given its dependencies. Empty if that cannot have it.
std::string Effect(const ExtensionInfo& info, Profile host, std::string label) {
  const std::vector<Requirement> ways = WaysToHost(info, host);
  if (ways.empty()) return "";
  for (const Extension needed : ways.front().extensions) {
    host.AddExtension(needed);
    label += fmt::format("+{}", Info(needed).name);
  }
  const Rows gains = Gains(info, std::move(host));
  if (gains.empty())
    return fmt::format("\nOn {} it adds no use of a format, and no call.\n", label);
  return fmt::format("\nOn {} it adds:\n{}", label, Columns(gains));
}

}  // namespace

std::string ExplainExtension(Extension extension, const Profile* profile, std::string_view label) {
  const ExtensionInfo& info = Info(extension);
  Rows facts = Facts(info);
  std::string effect;
  if (profile != nullptr) {
    facts.push_back({"this device", Standing(info, *profile)});
    effect = Effect(info, *profile, std::string(label));
  } else {
    for (const ApiInfo& api : kApis) {
      if (effect.empty()) effect = Effect(info, Profile(api.api), std::string(api.name));
    }
  }
  return fmt::format("{} (extension)\n  {}\n\n{}{}", info.name, info.summary, Columns(facts),
                     effect);
}

std::string ListExtensions(const Profile* profile) {
  Rows rows;
  for (const ExtensionInfo& extension : kExtensions) {
    if (profile == nullptr || profile->Supports(extension.id))
      rows.push_back({std::string(extension.name), std::string(extension.summary)});
  }
  return Listing(rows);
}

}  // namespace texgate::reference
