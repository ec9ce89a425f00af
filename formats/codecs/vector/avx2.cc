// The kernels, compiled for AVX2 with FMA and F16C.
#if defined(__x86_64__)

#define HWY_BASELINE_TARGETS HWY_AVX2
#include "formats/codecs/vector/kernel_table.h"

namespace texgate::simd {

constinit const Kernels kAvx2Kernels = HWY_NAMESPACE::KernelTable("AVX2");

}  // namespace texgate::simd

#endif
