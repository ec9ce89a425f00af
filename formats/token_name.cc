#include "formats/token_name.h"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <string_view>

namespace texgate {
namespace {

struct NamedToken {
  std::string_view name;
  GLenum value;
};

#include "formats/token_names.inc"

}  // namespace

std::string TokenName(GLenum token) {
  if (token == GL_NONE) return "GL_NONE";
  const NamedToken* found =
      std::partition_point(std::begin(kByValue), std::end(kByValue),
                           [token](const NamedToken& each) { return each.value < token; });
  if (found != std::end(kByValue) && found->value == token) return std::string(found->name);
  return token < 10 ? fmt::format("{}", token) : fmt::format("0x{:X}", token);
}

std::string FormatName(Format format) {
  if (format->sized()) return TokenName(format->name);
  return fmt::format("{}/{}", TokenName(format->name), TokenName(format->type));
}

}  // namespace texgate
