// The words for a verdict's operands, its message and its place in the specifications.
#ifndef TEXGATE_API_DIAGNOSIS_WORDING_H_
#define TEXGATE_API_DIAGNOSIS_WORDING_H_

#include <span>
#include <string>

#include "core/verdict.h"
#include "validation/rule.h"

namespace texgate::diagnosis {

std::string Text(const Operand& operand);

// The rule's message with its operands filled in.
std::string Message(const Verdict& verdict);

// "OpenGL ES 3.0, section 3.8.13".
std::string Citation(const Sections& sections, Api api);

// "A, B or C", or with another word before the last.
std::string Enumerate(std::span<const std::string> items, std::string_view conjunction);

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_WORDING_H_
