#include "formats/registry.h"

namespace texgate::registry {
namespace {

#include "formats/registry.inc"

}  // namespace

std::span<const Token> Tokens() { return kTokens; }
std::span<const std::string_view> ExtensionNames() { return kExtensionNames; }
std::span<const std::string_view> CommandNames() { return kCommandNames; }

}  // namespace texgate::registry
