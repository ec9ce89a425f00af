// Which samplers the code that `main` can reach looks at.
#ifndef TEXGATE_TOOLS_GLSL_REACH_H_
#define TEXGATE_TOOLS_GLSL_REACH_H_

#include <absl/container/flat_hash_map.h>

#include <functional>
#include <vector>

#include "tools/glsl/expression.h"
#include "tools/glsl/tokens.h"

namespace texgate::glsl {

template <typename Value>
using ByName = absl::flat_hash_map<Token, Value, std::hash<Token>>;

struct Function {
  Tokens parameters;
  Tokens body;
};

// A global that is passed to a function, which is all that can be done with a sampler.
struct Mention {
  Token name;
  Tokens index;  // Between the brackets that follow it.
  bool conditional;
};

// Each name has its overloads.
std::vector<Mention> MentionsFromMain(const ByName<std::vector<Function>>& functions);

}  // namespace texgate::glsl

#endif  // TEXGATE_TOOLS_GLSL_REACH_H_
