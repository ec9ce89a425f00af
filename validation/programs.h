// What a draw asks of the program's samplers and outputs.
#ifndef TEXGATE_VALIDATION_PROGRAMS_H_
#define TEXGATE_VALIDATION_PROGRAMS_H_

#include "core/pointer.h"
#include "core/state.h"

namespace texgate {

// The arguments of tgDeclareProgram.
struct ProgramDeclaration {
  GLsizei uniform_count;
  In<GLenum> types;
  In<GLint> units;
  GLsizei output_count;
  In<GLenum> outputs;  // Null if the outputs are not declared.
};

Verdict CheckProgramDeclaration(const State& state, const ProgramDeclaration& call);

// Errors in every API.
Verdict CheckSamplerTypes(const State& state);
Verdict CheckRequiredUnits(const State& state);

// What ES leaves undefined and WebGL refuses. Expects a complete framebuffer.
Verdict CheckProgramDefined(const State& state);

// The part of that which is about one sampler. An incomplete texture passes: it is never read.
Verdict CheckSamplerDefined(const State& state, const Program::Uniform& uniform);

// That a sampler's texture is complete, or an image's unit is valid and of its type.
Verdict CheckUniformUsable(const State& state, const Program::Uniform& uniform);

// That, and that the texture's format suits the sampler's type.
Verdict CheckUniformReadable(const State& state, const Program::Uniform& uniform);

// kFloat, kInt or kUint: what a lookup in a complete texture gives.
ComponentType SampledType(const Texture& texture);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_PROGRAMS_H_
