// What each fuzz target supplies to make its inputs readable.
#ifndef TEXGATE_FUZZ_SUPPORT_TO_SCRIPT_H_
#define TEXGATE_FUZZ_SUPPORT_TO_SCRIPT_H_

#include <ostream>
#include <string_view>

namespace texgate::fuzz {

// Writes a call script that does what the input does. The input may crash the code under test, so
// `script` is flushed before any of that is run.
void ToScript(std::string_view input, std::ostream& script);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SUPPORT_TO_SCRIPT_H_
