// The parameters of textures and samplers: ES 3.0 table 3.20.
#ifndef TEXGATE_CORE_PARAMETER_TABLE_H_
#define TEXGATE_CORE_PARAMETER_TABLE_H_

#include <cstdint>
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

  // Exactly one of these is set. Integers must not be negative; floats may be anything.
  GLenum TextureParameters::*choice = nullptr;
  GLint TextureParameters::*integer = nullptr;
  GLfloat TextureParameters::*real = nullptr;

  std::span<const Choice> choices = {};

  double Get(const TextureParameters& parameters) const;
  void Set(TextureParameters& parameters, double value) const;
};

std::span<const ParameterInfo> AllParameters();

}  // namespace texgate

#endif  // TEXGATE_CORE_PARAMETER_TABLE_H_
