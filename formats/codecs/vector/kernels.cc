#include "formats/codecs/vector/kernels.h"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

// Highway's own dispatch lives in libhwy.so, which every driver would then have to ship. The
// compiler's run-time library knows the processor just as well.
namespace texgate::simd {
namespace {

#if defined(__x86_64__)

// Clang 14's __builtin_cpu_supports does not know this one.
bool HasF16c() {
  unsigned int unused = 0;
  unsigned int features = 0;
  return __get_cpuid(1, &unused, &unused, &features, &unused) != 0 && (features & bit_F16C) != 0;
}

std::span<const Kernels* const> Detect() {
  static constexpr std::array kAll = {&kAvx2Kernels, &kSse4Kernels};
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("ssse3") || !__builtin_cpu_supports("sse4.1") ||
      !__builtin_cpu_supports("sse4.2")) {
    return {};
  }
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2") && HasF16c();
  return std::span(kAll).subspan(avx2 ? 0 : 1);
}

#elif defined(__AARCH64EL__)

std::span<const Kernels* const> Detect() {
  static constexpr std::array kAll = {&kNeonKernels};
  return kAll;
}

#else

std::span<const Kernels* const> Detect() { return {}; }

#endif

}  // namespace

std::span<const Kernels* const> SupportedKernels() {
  static const std::span<const Kernels* const> kSupported = Detect();
  return kSupported;
}

const Kernels* FastestKernels() {
  const std::span<const Kernels* const> supported = SupportedKernels();
  return supported.empty() ? nullptr : supported.front();
}

}  // namespace texgate::simd
