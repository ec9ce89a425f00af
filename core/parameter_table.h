// The parameters of textures and samplers: ES 3.2 table 8.19.
#ifndef TEXGATE_CORE_PARAMETER_TABLE_H_
#define TEXGATE_CORE_PARAMETER_TABLE_H_

#include <cmath>
#include <cstdint>
#include <limits>
#include <span>

#include "core/sampler_state.h"
#include "core/targets.h"

namespace texgate {

// ES 3.0 section 2.3.1. Saturates; NaN becomes 0.
inline GLint RoundToInt(double value) {
  if (value >= INT32_MIN && value <= INT32_MAX) {
    const auto whole = static_cast<GLint>(value);
    return whole == value ? whole : static_cast<GLint>(std::round(value));
  }
  if (std::isnan(value)) return 0;
  return value < 0 ? INT32_MIN : INT32_MAX;
}

struct ParameterInfo {
  enum class Owner : uint8_t { kSamplerOrTexture, kTexture, kTextureReadOnly };

  GLenum token = GL_NONE;
  Owner owner = Owner::kSamplerOrTexture;
  Condition when = kAlways;

  // Exactly one of these is set.
  GLenum TextureParameters::*choice = nullptr;
  GLint TextureParameters::*integer = nullptr;
  GLfloat TextureParameters::*real = nullptr;
  Texel TextureParameters::*color = nullptr;

  std::span<const Choice> choices = {};
  double least = -std::numeric_limits<double>::infinity();

  // All but a colour have one value, which is the first.
  Texel Get(const TextureParameters& parameters) const;
  void Set(TextureParameters& parameters, const Texel& values) const {
    if (choice != nullptr) {
      parameters.*choice = static_cast<GLenum>(RoundToInt(values[0]));
    } else if (integer != nullptr) {
      parameters.*integer = RoundToInt(values[0]);
    } else if (real != nullptr) {
      parameters.*real = static_cast<GLfloat>(values[0]);
    } else {
      parameters.*color = values;
    }
  }
};

extern const std::span<const ParameterInfo> kParameterTable;
inline std::span<const ParameterInfo> AllParameters() { return kParameterTable; }

}  // namespace texgate

#endif  // TEXGATE_CORE_PARAMETER_TABLE_H_
