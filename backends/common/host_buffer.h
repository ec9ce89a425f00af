// Buffer objects in host memory.
#ifndef TEXGATE_BACKENDS_COMMON_HOST_BUFFER_H_
#define TEXGATE_BACKENDS_COMMON_HOST_BUFFER_H_

#include <cstdint>
#include <memory>

#include "backends/common/budget.h"
#include "core/backend.h"

namespace texgate {

// Backend::CreateBuffer, except that it may throw std::bad_alloc.
Status CreateHostBuffer(const Account& budget, int64_t bytes,
                        std::shared_ptr<BufferStorage>& buffer);

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_COMMON_HOST_BUFFER_H_
