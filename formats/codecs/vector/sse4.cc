// The kernels, compiled for SSE4.2.
#if defined(__x86_64__)

#define HWY_BASELINE_TARGETS HWY_SSE4
#include "formats/codecs/vector/kernel_table.h"

namespace texgate::simd {

constinit const Kernels kSse4Kernels = HWY_NAMESPACE::KernelTable("SSE4");

}  // namespace texgate::simd

#endif
