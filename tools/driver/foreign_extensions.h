// A driver has extensions that texgate has no rules for, and they make more calls valid.
#ifndef TEXGATE_TOOLS_DRIVER_FOREIGN_EXTENSIONS_H_
#define TEXGATE_TOOLS_DRIVER_FOREIGN_EXTENSIONS_H_

#include <span>
#include <string>
#include <vector>

#include "core/verdict.h"

namespace texgate::driver {

// All that may allow something, sorted.
const std::vector<std::string>& AllOtherExtensions();

// Whether one of `extensions`, which is sorted, may allow what is refused.
bool MayBeLiftedBy(const Verdict& refusal, std::span<const std::string> extensions);

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_FOREIGN_EXTENSIONS_H_
