// Binding textures for image loads and stores: ES 3.2 section 8.23.
#ifndef TEXGATE_VALIDATION_IMAGE_UNITS_H_
#define TEXGATE_VALIDATION_IMAGE_UNITS_H_

#include "core/state.h"

namespace texgate {

struct ImageBinding {
  GLuint unit;
  GLuint texture;
  GLint level;
  bool layered;
  GLint layer;
  GLenum access;
  GLenum format;
};

Verdict CheckBindImageTexture(const State& state, const ImageBinding& call);
Verdict CheckImageUnitIndex(const State& state, GLuint unit);

// Whether loads and stores through the unit reach a texture. Expects a valid index.
Verdict CheckImageUnitValid(const State& state, GLuint unit);

// Likewise, and whether the uniform's type is that of what the unit holds.
Verdict CheckImageUniform(const State& state, const Program::Uniform& uniform);

// The format of the texture's texels, whether they are in images or a buffer.
Format TexelFormat(const Texture& texture);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_IMAGE_UNITS_H_
