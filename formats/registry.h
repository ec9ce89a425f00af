// Every name in the Khronos registry, for readers of users' files. The library leaves this out.
#ifndef TEXGATE_FORMATS_REGISTRY_H_
#define TEXGATE_FORMATS_REGISTRY_H_

#include <cstdint>
#include <span>
#include <string_view>

namespace texgate::registry {

struct Token {
  std::string_view name;
  uint64_t value;  // Two's complement if negative.
};

// Each is sorted by name.
std::span<const Token> Tokens();                     // Desktop's and WebGL's too.
std::span<const std::string_view> ExtensionNames();  // Without "GL_".
std::span<const std::string_view> CommandNames();

}  // namespace texgate::registry

#endif  // TEXGATE_FORMATS_REGISTRY_H_
