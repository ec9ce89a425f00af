// A backend that keeps no texels, for validating calls and nothing more.
#ifndef TEXGATE_BACKENDS_NULL_NULL_BACKEND_H_
#define TEXGATE_BACKENDS_NULL_NULL_BACKEND_H_

#include <cstdint>
#include <memory>

#include "core/backend.h"

namespace texgate {

// It never touches pixels in memory, and every lookup gives zero. It fails only a single request
// for more than `largest_request` bytes. Buffers are real, since applications map them.
std::shared_ptr<Backend> MakeNullBackend(int64_t largest_request = ByteCount::kTooLarge);

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_NULL_NULL_BACKEND_H_
