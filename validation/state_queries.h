// GetIntegerv and its kin, for the state that texgate keeps.
#ifndef TEXGATE_VALIDATION_STATE_QUERIES_H_
#define TEXGATE_VALIDATION_STATE_QUERIES_H_

#include <vector>

#include "core/state.h"
#include "validation/answer.h"

namespace texgate {

Verdict QueryState(const State& state, Answer& answer, GLenum pname);
Verdict QueryIndexedState(const State& state, Answer& answer, GLenum target, GLuint index);

// Every pname that some profile answers.
// Whether the variable is texgate's here, and not just one that it keeps for a host that does not.
// They read no object, and allocate nothing.
bool OwnsVariable(const State& state, GLenum pname);
bool OwnsIndexedVariable(const State& state, GLenum pname);

std::vector<GLenum> StateVariableTokens();
std::vector<GLenum> IndexedVariableTokens();

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_STATE_QUERIES_H_
