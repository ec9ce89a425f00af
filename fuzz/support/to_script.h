// What each fuzz target supplies to make its inputs readable.
#ifndef TEXGATE_FUZZ_SUPPORT_TO_SCRIPT_H_
#define TEXGATE_FUZZ_SUPPORT_TO_SCRIPT_H_

#include <string>
#include <string_view>

namespace texgate::fuzz {

// A call script that does what the input does. It must not run the code under test, on which the
// input may crash.
std::string ToScript(std::string_view input);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SUPPORT_TO_SCRIPT_H_
