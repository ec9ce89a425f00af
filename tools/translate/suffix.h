// Which of a call's names a driver has.
#ifndef TEXGATE_TOOLS_TRANSLATE_SUFFIX_H_
#define TEXGATE_TOOLS_TRANSLATE_SUFFIX_H_

#include <string>

#include "api/call.h"

namespace texgate::translate {

// "EXT", if only such an extension provides the call here; else empty.
std::string SuffixOf(const State& state, const Call& call);

}  // namespace texgate::translate

#endif  // TEXGATE_TOOLS_TRANSLATE_SUFFIX_H_
