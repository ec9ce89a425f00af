#include "tools/profile/description.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "formats/text.h"
#include "tools/script/known_names.h"

namespace texgate::profile {
namespace {

constexpr size_t kMaxWarnings = 20;

std::string_view Vendor(std::string_view name) { return name.substr(0, name.find('_')); }
std::string_view AfterVendor(std::string_view name) { return name.substr(name.find('_') + 1); }

bool HasVendor(std::string_view name, std::initializer_list<std::string_view> vendors) {
  return std::any_of(vendors.begin(), vendors.end(), [name](std::string_view vendor) {
    return EqualsIgnoringCase(Vendor(name), vendor);
  });
}

// Drivers list private extensions that no registry has, so only a slip of the keys counts, or one
// of Khronos's prefixes in place of another.
std::optional<std::string_view> NearMiss(std::string_view name) {
  std::optional<std::string_view> nearest;
  size_t too_far = 3;
  for (const ExtensionInfo& known : kExtensions) {
    if (HasVendor(name, {"EXT", "KHR", "OES", "WEBGL"}) &&
        EqualsIgnoringCase(AfterVendor(name), AfterVendor(known.name)) && !nearest) {
      nearest = known.name;
    }
    if (name.size() >= known.name.size() + too_far || known.name.size() >= name.size() + too_far)
      continue;
    if (const size_t distance = EditDistance(name, known.name); distance < too_far) {
      too_far = distance;
      nearest = known.name;
    }
  }
  return nearest;
}

}  // namespace

void Description::List(std::string_view name, std::string_view where) {
  std::string_view bare = WithoutGlPrefix(name);
  // Older browsers put their own name before an extension's.
  if (HasVendor(bare, {"MOZ", "WEBKIT"})) bare = AfterVendor(bare);
  if (HasVendor(bare, {"WEBGL"})) from_browser = true;
  if (const std::optional<Extension> extension = FindExtension(bare)) {
    profile.AddExtension(*extension);
  } else if (const std::optional<std::string_view> real = script::FindRegisteredExtension(bare)) {
    other_extensions.insert(*real);
  } else if (warnings.size() <= kMaxWarnings) {
    if (const std::optional<std::string_view> meant = NearMiss(bare)) {
      Warn(where, fmt::format("unknown extension '{}' is ignored; did you mean {}?",
                              script::Excerpt(name), *meant));
    }
  }
}

void Description::Warn(std::string_view where, std::string message) {
  if (warnings.size() < kMaxWarnings) {
    warnings.push_back({where, std::move(message)});
  } else if (warnings.size() == kMaxWarnings) {
    warnings.push_back({where, "further warnings are left out"});
  }
}

}  // namespace texgate::profile
