// The names that exist in GL and WebGL, whether or not texgate has rules for them.
#ifndef TEXGATE_TOOLS_SCRIPT_KNOWN_NAMES_H_
#define TEXGATE_TOOLS_SCRIPT_KNOWN_NAMES_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace texgate::script {

std::optional<int64_t> FindToken(std::string_view name);

// Suggests the nearest token.
std::string UnknownTokenMessage(std::string_view name);

bool IsGlCommand(std::string_view name);

// The proper spelling of a real extension. Takes the name in any case, with or without "GL_".
std::optional<std::string_view> FindRegisteredExtension(std::string_view name);

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_KNOWN_NAMES_H_
