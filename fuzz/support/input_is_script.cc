// For the targets whose input is a call script already.
#include "fuzz/support/to_script.h"

namespace texgate::fuzz {

void ToScript(std::string_view input, std::ostream& script) { script << input; }

}  // namespace texgate::fuzz
