// R11F_G11F_B10F.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_PACKED_FLOAT_LANES_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_PACKED_FLOAT_LANES_H_

#include "formats/codecs/vector/lanes.h"
#include "formats/codecs/vector/small_float_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace texgate::simd::HWY_NAMESPACE {

struct PackedFloatCodec {
  using Eleven = SmallFloatLanes<6>;
  using Ten = SmallFloatLanes<5>;

  static constexpr size_t kUnitBytes = 4;
  static constexpr size_t kFloatsMade = 4;
  static constexpr size_t kFloatsTaken = 3;

  static HWY_INLINE void Decode(const std::byte* source, std::byte* destination) {
    const Words pixels = Load(kI32, source);
    const Words red = Eleven::Align<0>(pixels);
    const Words green = Eleven::Align<kGreenShift>(pixels);
    const Words blue = Ten::Align<kBlueShift>(pixels);
    Colors colors = {Eleven::DecodeFinite(red), Eleven::DecodeFinite(green),
                     Ten::DecodeFinite(blue), hn::Set(kF32, 1)};
    if (HWY_UNLIKELY(AnyAbove(hn::Max(hn::Max(red, green), blue), Ten::kAlignedInfinity - 1))) {
      colors = {Eleven::Decode(red), Eleven::Decode(green), Ten::Decode(blue), colors.alpha};
    }
    StoreColors(colors, destination);
  }

  static HWY_INLINE void Encode(const std::byte* source, std::byte* destination) {
    const auto [red, green, blue, alpha] = LoadColors<3>(source);
    // As unsigned numbers, the bits of what is negative are greater than any in range.
    const auto greatest =
        hn::Max(hn::Max(hn::BitCast(kU32, red), hn::BitCast(kU32, green)), hn::BitCast(kU32, blue));
    if (HWY_LIKELY(hn::AllTrue(
            kU32, hn::Eq(greatest, hn::Min(greatest, hn::Set(kU32, Ten::kLargestBits)))))) {
      Store(
          Pack(Eleven::EncodeInRange(red), Eleven::EncodeInRange(green), Ten::EncodeInRange(blue)),
          destination);
    } else {
      Store(Pack(Eleven::Encode(red), Eleven::Encode(green), Ten::Encode(blue)), destination);
    }
  }

  static HWY_INLINE bool Average(const Quad<Words>& quad, std::byte* destination) {
    bool finite = true;
    const Words red = MeanOfFields<Eleven, 0>(quad, finite);
    const Words green = MeanOfFields<Eleven, kGreenShift>(quad, finite);
    const Words blue = MeanOfFields<Ten, kBlueShift>(quad, finite);
    Store(Pack(red, green, blue), destination);
    return finite;
  }

 private:
  static constexpr int kGreenShift = 11;
  static constexpr int kBlueShift = 22;

  static HWY_INLINE Words Pack(Words red, Words green, Words blue) {
    return hn::Or3(red, Shifted<kGreenShift>(green), Shifted<kBlueShift>(blue));
  }

  template <typename Type, int kShift>
  static HWY_INLINE Words MeanOfFields(const Quad<Words>& quad, bool& finite) {
    const Quad<Words> aligned = {
        Type::template Align<kShift>(quad.a), Type::template Align<kShift>(quad.b),
        Type::template Align<kShift>(quad.c), Type::template Align<kShift>(quad.d)};
    const Quad<Floats> values = {Type::DecodeFinite(aligned.a), Type::DecodeFinite(aligned.b),
                                 Type::DecodeFinite(aligned.c), Type::DecodeFinite(aligned.d)};
    const Words greatest = Greatest(aligned);
    // A sum of four takes 9 bits, so a float holds it if the exponents differ by at most 15.
    constexpr int32_t kSpread = 15 << kFractionBits;
    const auto least = BelowLeastNonzero<hn::Vec<hn::ScalableTag<uint32_t>>>(
        {hn::BitCast(kU32, aligned.a), hn::BitCast(kU32, aligned.b), hn::BitCast(kU32, aligned.c),
         hn::BitCast(kU32, aligned.d)});
    const Words limit = hn::Min(hn::Add(hn::BitCast(kI32, least), Splat(kSpread)),
                                Splat(Type::kAlignedInfinity - 1));
    if (HWY_LIKELY(hn::AllFalse(kI32, hn::Gt(greatest, limit)))) {
      return Type::EncodeInRange(MeanOf(values));
    }
    if (AnyAbove(greatest, Type::kAlignedInfinity - 1)) finite = false;
    return Type::EncodeInRange(MeanRoundedToOdd(values));
  }
};

}  // namespace texgate::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_PACKED_FLOAT_LANES_H_
