// A finding as a call script, and as a program that needs nothing of texgate.
#ifndef TEXGATE_TOOLS_COMPARE_REPRODUCERS_H_
#define TEXGATE_TOOLS_COMPARE_REPRODUCERS_H_

#include <string>
#include <string_view>

#include "tools/compare/difference.h"

namespace texgate::compare {

// It passes on texgate, and its last answer differs on the driver. `driver` names that in a
// comment.
std::string ToScript(const Reproducer& reproducer, std::string_view driver);

// C99. It loads `library`, or the one that its argument names, and exits with 1 if it sees the
// fault.
std::string ToProgram(const Reproducer& reproducer, std::string_view driver,
                      std::string_view library);

// What both begin with, as lines of comment.
std::string Heading(const Difference& difference, std::string_view driver);

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_REPRODUCERS_H_
