// The samplers that a shader declares and uses, as far as its text tells.
#ifndef TEXGATE_TOOLS_GLSL_SAMPLERS_H_
#define TEXGATE_TOOLS_GLSL_SAMPLERS_H_

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "core/program.h"

namespace texgate::glsl {

enum class Use : uint8_t {
  kUnknown,  // It depends on the driver's macros, or on more than is read here.
  kNone,
  kConditional,
  kAlways,
};

struct Sampler {
  const UniformType* type = nullptr;
  Use use = Use::kUnknown;
  std::optional<int32_t> unit = 0;  // At link time; empty if it is not known.
  std::optional<int32_t> location = {};
};

// By the name of the uniform: "sky", "layers[2]". A member of any struct is ".name", and its use is
// not known.
using Samplers = std::map<std::string, Sampler, std::less<>>;

Samplers FindSamplers(std::string_view source);

// Adds those of another stage of a program.
void Link(const Samplers& stage, Samplers& program);

}  // namespace texgate::glsl

#endif  // TEXGATE_TOOLS_GLSL_SAMPLERS_H_
