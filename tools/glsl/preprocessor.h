// Conditional compilation and macros.
#ifndef TEXGATE_TOOLS_GLSL_PREPROCESSOR_H_
#define TEXGATE_TOOLS_GLSL_PREPROCESSOR_H_

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "tools/glsl/tokens.h"

namespace texgate::glsl {

// A driver defines macros of its own, such as one for each extension.
struct DriverMacros {
  std::vector<Token> asked;  // Grows by each that the shader asks about.
  uint32_t defined = 0;      // A bit for each of those.
};

// `source` has no comments, and the tokens are parts of it. Empty if it cannot be followed.
std::optional<std::vector<Token>> Preprocess(std::string_view source, DriverMacros& driver);

}  // namespace texgate::glsl

#endif  // TEXGATE_TOOLS_GLSL_PREPROCESSOR_H_
