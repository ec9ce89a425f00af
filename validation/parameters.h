// Setting and querying the parameters of textures and samplers.
#ifndef TEXGATE_VALIDATION_PARAMETERS_H_
#define TEXGATE_VALIDATION_PARAMETERS_H_

#include <optional>

#include "core/pointer.h"
#include "core/state.h"
#include "validation/answer.h"

namespace texgate {

struct ParameterChange {
  GLuint object;  // A texture target, or the name of a sampler.
  GLenum pname;
  Texel values;
  std::optional<Pointer> source;  // Set by the vector forms; the values are 0 if it is too short.
};

constexpr int ValueCount(GLenum pname) { return pname == GL_TEXTURE_BORDER_COLOR ? 4 : 1; }

Verdict CheckTexParameter(const State& state, const ParameterChange& change);
Verdict CheckSamplerParameter(const State& state, const ParameterChange& change);

Verdict QueryTexParameter(const State& state, Answer& answer, GLenum target, GLenum pname);
Verdict QuerySamplerParameter(const State& state, Answer& answer, GLuint sampler, GLenum pname);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_PARAMETERS_H_
