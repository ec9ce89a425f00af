#include "formats/extension.h"

#include "formats/text.h"

namespace texgate {

std::optional<Extension> FindExtension(std::string_view name) {
  for (const ExtensionInfo& extension : kExtensions) {
    if (EqualsIgnoringCase(WithoutGlPrefix(name), extension.name)) return extension.id;
  }
  return std::nullopt;
}

}  // namespace texgate
