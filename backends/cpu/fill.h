// Clears, and draws of one colour.
#ifndef TEXGATE_BACKENDS_CPU_FILL_H_
#define TEXGATE_BACKENDS_CPU_FILL_H_

#include "core/backend.h"

namespace texgate::cpu {

// If it throws std::bad_alloc, every target is as it was.
void FillTargets(const FillRequest& request);

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_FILL_H_
