// What a reader needs to know beyond a rule's own message.
#ifndef TEXGATE_API_DIAGNOSIS_NOTES_H_
#define TEXGATE_API_DIAGNOSIS_NOTES_H_

#include <string>
#include <vector>

#include "api/diagnosis/proposal.h"

namespace texgate::diagnosis {

std::vector<std::string> Notes(const Situation& situation);

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_NOTES_H_
