// Compares the states of two contexts that were given the same calls.
#ifndef TEXGATE_FUZZ_SEQUENCE_STATE_DIFFERENCE_H_
#define TEXGATE_FUZZ_SEQUENCE_STATE_DIFFERENCE_H_

#include <span>
#include <string>

#include "core/state.h"

namespace texgate::fuzz {

// The part that differs, such as "texture 2"; empty if none does. It covers what the contexts have
// bound, and the objects named. Texels, the error flag and the debug log are left out.
std::string FirstDifference(const State& one, const State& other,
                            std::span<const ObjectName> named);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SEQUENCE_STATE_DIFFERENCE_H_
