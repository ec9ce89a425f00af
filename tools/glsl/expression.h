// Constant expressions of integers, as in an #if or the size of an array.
#ifndef TEXGATE_TOOLS_GLSL_EXPRESSION_H_
#define TEXGATE_TOOLS_GLSL_EXPRESSION_H_

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <optional>

#include "tools/glsl/tokens.h"

namespace texgate::glsl {

using Constant = std::optional<int32_t>;

// Empty if it is no such expression, or needs a name that has no value.
Constant Evaluate(Tokens expression, absl::FunctionRef<Constant(Token name)> value_of);

}  // namespace texgate::glsl

#endif  // TEXGATE_TOOLS_GLSL_EXPRESSION_H_
