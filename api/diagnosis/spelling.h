// How a script spells the value of a parameter.
#ifndef TEXGATE_API_DIAGNOSIS_SPELLING_H_
#define TEXGATE_API_DIAGNOSIS_SPELLING_H_

#include <cstdint>
#include <string>

#include "api/call.h"

namespace texgate::diagnosis {

// `pname` is the call's own, which tells whether a texture parameter's value is a token.
std::string SpellValue(const Parameter& parameter, GLenum pname, int64_t value);

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_SPELLING_H_
