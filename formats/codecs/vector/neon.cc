// The kernels, compiled for the NEON of AArch64.
#if defined(__AARCH64EL__)

#define HWY_BASELINE_TARGETS HWY_NEON
#include "formats/codecs/vector/kernel_table.h"

namespace texgate::simd {

constinit const Kernels kNeonKernels = HWY_NAMESPACE::KernelTable("NEON");

}  // namespace texgate::simd

#endif
