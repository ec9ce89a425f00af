// The parameters of textures and samplers: ES 3.2 table 8.19.
#ifndef TEXGATE_CORE_PARAMETER_TABLE_H_
#define TEXGATE_CORE_PARAMETER_TABLE_H_

#include <cstdint>
#include <limits>
#include <span>

#include "core/sampler_state.h"
#include "core/targets.h"

namespace texgate {

// ES 3.0 section 2.3.1. Saturates; NaN becomes 0.
GLint RoundToInt(double value);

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
  void Set(TextureParameters& parameters, const Texel& values) const;
};

std::span<const ParameterInfo> AllParameters();

}  // namespace texgate

#endif  // TEXGATE_CORE_PARAMETER_TABLE_H_
