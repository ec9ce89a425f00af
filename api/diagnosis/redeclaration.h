// Changing the program, which for texgate is declaring it anew.
#ifndef TEXGATE_API_DIAGNOSIS_REDECLARATION_H_
#define TEXGATE_API_DIAGNOSIS_REDECLARATION_H_

#include "api/diagnosis/proposal.h"

namespace texgate::diagnosis {

HeldCall Declare(const Program& program);

// Gives the sampler at fault the type that suits its texture.
Idea RetypeSampler(const Situation& situation);

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_REDECLARATION_H_
