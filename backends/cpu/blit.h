// BlitFramebuffer: ES 3.0 section 4.3.3.
#ifndef TEXGATE_BACKENDS_CPU_BLIT_H_
#define TEXGATE_BACKENDS_CPU_BLIT_H_

#include "core/backend.h"

namespace texgate::cpu {

// If it throws std::bad_alloc, every destination is as it was.
void BlitPlanes(const BlitRequest& request);

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_BLIT_H_
