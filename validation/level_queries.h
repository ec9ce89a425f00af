// GetTexLevelParameter: ES 3.2 section 8.11.3.
#ifndef TEXGATE_VALIDATION_LEVEL_QUERIES_H_
#define TEXGATE_VALIDATION_LEVEL_QUERIES_H_

#include <vector>

#include "core/state.h"
#include "validation/answer.h"

namespace texgate {

Verdict QueryTexLevelParameter(const State& state, Answer& answer, GLenum target, GLint level,
                               GLenum pname);

// Every pname that some profile answers.
std::vector<GLenum> LevelParameterTokens();

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_LEVEL_QUERIES_H_
