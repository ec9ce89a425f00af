// Gives a step's pointers exactly the memory that the call needs.
#ifndef TEXGATE_TOOLS_SEQUENCE_MEMORY_H_
#define TEXGATE_TOOLS_SEQUENCE_MEMORY_H_

#include <cstdint>

#include "core/state.h"
#include "tools/sequence/random.h"
#include "tools/sequence/step.h"

namespace texgate::sequence {

// No generated step has more client memory behind one pointer.
inline constexpr int64_t kMostClientBytes = 1 << 16;

// Turns the pointer to pixels into an offset if a pixel buffer is bound, and at times into null.
void ChoosePixelMemory(const State& state, Random& random, Step& step);

// Sizes the pixels, bytes and outputs that are client memory, and fills the smaller inputs. Arrays
// of names and tokens are left as they are. False if the call needs more than the most.
bool FitMemory(const State& state, Random& random, Step& step);

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_MEMORY_H_
