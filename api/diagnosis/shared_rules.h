// Where the specifications state a rule that calls of several chapters share.
#ifndef TEXGATE_API_DIAGNOSIS_SHARED_RULES_H_
#define TEXGATE_API_DIAGNOSIS_SHARED_RULES_H_

#include <string_view>

#include "validation/rule.h"

namespace texgate::diagnosis {

// The call's own section where the rule's would be about other calls.
const Sections& SectionsFor(const Rule& rule, std::string_view call);

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_SHARED_RULES_H_
