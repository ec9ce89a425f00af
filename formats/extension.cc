#include "formats/extension.h"

#include "formats/text.h"

namespace texgate {

std::optional<Extension> FindExtension(std::string_view name) {
  name = WithoutGlPrefix(name);
  for (const ExtensionInfo& extension : kExtensions) {
    if (name.size() == extension.name.size() && EqualsIgnoringCase(name, extension.name))
      return extension.id;
  }
  return std::nullopt;
}

}  // namespace texgate
