// Every kernel, for the instruction set that is being compiled.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_KERNEL_TABLE_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_KERNEL_TABLE_H_

#include "formats/codecs/vector/float_lanes.h"
#include "formats/codecs/vector/kernels.h"
#include "formats/codecs/vector/packed_float_lanes.h"
#include "formats/codecs/vector/row_loops.h"
#include "formats/codecs/vector/shared_exponent_lanes.h"
#include "formats/codecs/vector/unorm_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace texgate::simd::HWY_NAMESPACE {

template <typename Codec>
constexpr Kernels::Codec KernelsOf() {
  return {TranscodeRow<Codec::Decode, Codec::kUnitBytes, Codec::kFloatsMade * sizeof(float)>,
          TranscodeRow<Codec::Encode, Codec::kFloatsTaken * sizeof(float), Codec::kUnitBytes>,
          HalveRows<Codec>};
}

// Padding would take longer than all the rest of uploading one texel.
inline void EncodeHalves(const std::byte* source, std::byte* destination, size_t units) {
  if (units == 4) {
    HalfCodec::EncodeFour(source, destination);
  } else {
    KernelsOf<HalfCodec>().encode(source, destination, units);
  }
}

constexpr Kernels KernelTable(const char* name) {
  Kernels::Codec half = KernelsOf<HalfCodec>();
  half.encode = EncodeHalves;
  // In the order of Encoding.
  return {name,
          {KernelsOf<UnormCodec<uint8_t>>(), KernelsOf<UnormCodec<uint16_t>>(), half,
           KernelsOf<FloatCodec>(),
           KernelsOf<PackedUnormCodec<uint16_t, UnormField<11, 5>, UnormField<5, 6>,
                                      UnormField<0, 5>, NoAlpha>>(),
           KernelsOf<PackedUnormCodec<uint16_t, UnormField<12, 4>, UnormField<8, 4>,
                                      UnormField<4, 4>, UnormField<0, 4>>>(),
           KernelsOf<PackedUnormCodec<uint16_t, UnormField<11, 5>, UnormField<6, 5>,
                                      UnormField<1, 5>, UnormField<0, 1>>>(),
           KernelsOf<PackedUnormCodec<uint32_t, UnormField<0, 10>, UnormField<10, 10>,
                                      UnormField<20, 10>, UnormField<30, 2>>>(),
           KernelsOf<PackedFloatCodec>(), KernelsOf<SharedExponentCodec>()},
          ShuffleRow};
}

}  // namespace texgate::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_KERNEL_TABLE_H_
