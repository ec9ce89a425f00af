// For the targets whose input is a call script already.
#include "fuzz/support/to_script.h"

namespace texgate::fuzz {

std::string ToScript(std::string_view input) { return std::string(input); }

}  // namespace texgate::fuzz
