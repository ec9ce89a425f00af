// The reference backend, which keeps texels in host memory.
#ifndef TEXGATE_BACKENDS_CPU_CPU_BACKEND_H_
#define TEXGATE_BACKENDS_CPU_CPU_BACKEND_H_

#include <cstdint>
#include <memory>

#include "core/backend.h"

namespace texgate {

inline constexpr int64_t kDefaultMemoryBudget = int64_t{4} << 30;

// Images and buffers count against the budget from the moment they are defined, though memory is
// taken only as they are written. If the system refuses it then, both of the status's counts are 0.
// Calls on one backend, and the destruction of what it made, must not run concurrently.
std::shared_ptr<Backend> MakeCpuBackend(int64_t memory_budget = kDefaultMemoryBudget);

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_CPU_CPU_BACKEND_H_
