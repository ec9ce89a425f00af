// The table of extensions.
#ifndef TEXGATE_FORMATS_EXTENSION_H_
#define TEXGATE_FORMATS_EXTENSION_H_

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "formats/condition.h"

namespace texgate {

struct ExtensionInfo {
  Extension id = {};
  std::string_view name = {};  // Without "GL_".
  std::string_view summary = {};
  Condition apis = kNever;        // Where a device can offer it.
  Condition needs = kAlways;      // Its dependencies.
  Condition core = kNever;        // Where the version has its features, perhaps by other tokens.
  Condition implied_by = kNever;  // WebGL enables it unasked once this holds.
};

inline constexpr std::array<ExtensionInfo, kExtensionCount> kExtensions = {{
#define TEXGATE_EXTENSION(extension, ...) {.id = Extension::extension, __VA_ARGS__},
#include "formats/extensions.def"
#undef TEXGATE_EXTENSION
}};

constexpr const ExtensionInfo& Info(Extension extension) {
  return kExtensions[static_cast<size_t>(extension)];
}

// Takes the name in any case, with or without "GL_".
std::optional<Extension> FindExtension(std::string_view name);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_EXTENSION_H_
