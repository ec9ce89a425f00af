// What must hold of every diagnostic. Each function returns a line for each fault that it finds.
#ifndef TEXGATE_TESTS_ENGINE_AUDIT_H_
#define TEXGATE_TESTS_ENGINE_AUDIT_H_

#include <cstddef>
#include <string>

#include "tests/engine/recording.h"

namespace texgate::tests {

// It says what, why and where in the specification, and no placeholder is left in it.
std::string AuditWording(const Diagnostic& diagnostic);

// Plays the scene in a fresh context, on the device that the fix asks for, with the fix's calls in
// place of that step. None of them may be refused, and the last must break no rule.
std::string AuditFix(const Scene& scene, size_t step, const Fix& fix);

// Both, for all the diagnostics of a recording.
std::string Audit(const Recording& recording);

}  // namespace texgate::tests

#endif  // TEXGATE_TESTS_ENGINE_AUDIT_H_
