#include "core/requirement.h"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>
#include <utility>

#include "formats/extension.h"

namespace texgate {
namespace {

bool Contains(const std::vector<Extension>& extensions, Extension extension) {
  return std::find(extensions.begin(), extensions.end(), extension) != extensions.end();
}

// Adds what the term lacks in this API, dependencies first. False if the API cannot have it.
bool AddMissing(const Term& term, Api api, ExtensionSet& present, std::vector<Extension>& added) {
  if (!term.Allows(api)) return false;
  for (const Extension extension : term.extensions()) {
    const ExtensionInfo& info = Info(extension);
    if (!info.apis.Holds(api, {})) return false;
    if (present.Has(extension)) continue;
    const auto needs = info.needs.terms();
    if (!info.needs.Holds(api, present) &&
        std::none_of(needs.begin(), needs.end(),
                     [&](const Term& need) { return AddMissing(need, api, present, added); })) {
      return false;
    }
    present.Add(extension);
    added.push_back(extension);
  }
  return true;
}

bool Includes(const Requirement& larger, const Requirement& smaller) {
  return larger.api >= smaller.api &&
         std::all_of(smaller.extensions.begin(), smaller.extensions.end(),
                     [&](Extension extension) { return Contains(larger.extensions, extension); });
}

}  // namespace

std::vector<Requirement> WaysToMeet(const Condition& condition, Api api,
                                    const ExtensionSet& present) {
  std::vector<Requirement> all;
  for (const ApiInfo& later : kApis) {
    if (later.api < api || IsWebgl(later.api) != IsWebgl(api)) continue;
    for (const Term& term : condition.terms()) {
      Requirement way = {later.api == api ? std::nullopt : std::optional(later.api), {}};
      ExtensionSet extended = present;
      if (AddMissing(term, later.api, extended, way.extensions)) all.push_back(std::move(way));
    }
  }
  return Smallest(std::move(all));
}

std::vector<Requirement> Smallest(std::vector<Requirement> all) {
  std::stable_sort(all.begin(), all.end(), [](const Requirement& a, const Requirement& b) {
    return std::pair(a.api, a.extensions.size()) < std::pair(b.api, b.extensions.size());
  });
  std::vector<Requirement> ways;
  for (Requirement& way : all) {
    const auto is_part = [&](const Requirement& kept) { return Includes(way, kept); };
    if (std::none_of(ways.begin(), ways.end(), is_part)) ways.push_back(std::move(way));
  }
  return ways;
}

std::string DescribeRequirements(std::span<const Requirement> ways) {
  std::vector<std::string> alternatives;
  for (const Requirement& way : ways) {
    std::vector<std::string_view> parts;
    if (way.api) parts.push_back(Info(*way.api).title);
    for (const Extension extension : way.extensions) parts.push_back(Info(extension).name);
    alternatives.push_back(fmt::format("{}", fmt::join(parts, " and ")));
  }
  return fmt::format("{}", fmt::join(alternatives, ", or "));
}

}  // namespace texgate
