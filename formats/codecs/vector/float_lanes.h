// Components that are halves or floats.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_FLOAT_LANES_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_FLOAT_LANES_H_

#include "formats/codecs/vector/lanes.h"
#include "formats/codecs/vector/small_float_lanes.h"

HWY_BEFORE_NAMESPACE();
namespace texgate::simd::HWY_NAMESPACE {

struct HalfCodec {
  using Magnitude = SmallFloatLanes<10>;
  using Halves = hn::Vec<hn::Rebind<uint16_t, hn::DFromV<Floats>>>;

  static constexpr size_t kUnitBytes = 2;
  static constexpr size_t kFloatsMade = 1;
  static constexpr size_t kFloatsTaken = 1;

  static HWY_INLINE void Decode(const std::byte* source, std::byte* destination) {
    Store(DropPayloads(ToFloats(Load(hn::DFromV<Halves>(), source))), destination);
  }

  static HWY_INLINE void Encode(const std::byte* source, std::byte* destination) {
    Store(ToHalves(Saturate(Load(kF32, source))), destination);
  }

  // One RGBA pixel, which is less than some vectors hold.
  static HWY_INLINE void EncodeFour(const std::byte* source, std::byte* destination) {
    const Floats repeated = hn::LoadDup128(kF32, reinterpret_cast<const float*>(source));
    std::array<std::byte, kLanes * kUnitBytes> halves;
    Store(ToHalves(Saturate(repeated)), halves.data());
    std::memcpy(destination, halves.data(), 4 * kUnitBytes);
  }

  static HWY_INLINE bool Average(const Quad<Words>& quad, std::byte* destination) {
    const hn::RebindToSigned<hn::ScalableTag<uint16_t>> signed_tag;
    const Quad<hn::Vec<hn::ScalableTag<uint16_t>>> magnitudes = {
        MagnitudesOf(quad.a), MagnitudesOf(quad.b), MagnitudesOf(quad.c), MagnitudesOf(quad.d)};
    // A sum of four takes 13 bits, so a float holds it if the exponents differ by at most 11.
    const auto limit =
        hn::Min(hn::SaturatedAdd(BelowLeastNonzero(magnitudes), hn::Set(kU16, 11 << 10)),
                hn::Set(kU16, Magnitude::kInfinity - 1));
    const auto greatest = hn::BitCast(signed_tag, Greatest(magnitudes));
    const Quad<Floats> low = {Low(quad.a), Low(quad.b), Low(quad.c), Low(quad.d)};
    const Quad<Floats> high = {High(quad.a), High(quad.b), High(quad.c), High(quad.d)};
    if (HWY_LIKELY(hn::AllFalse(signed_tag, hn::Gt(greatest, hn::BitCast(signed_tag, limit))))) {
      Store(ToHalves(MeanOf(low)), destination);
      Store(ToHalves(MeanOf(high)), destination + kVectorBytes / 2);
      return true;
    }
    Store(ToHalves(MeanRoundedToOdd(low)), destination);
    Store(ToHalves(MeanRoundedToOdd(high)), destination + kVectorBytes / 2);
    return hn::AllTrue(signed_tag, hn::Lt(greatest, hn::Set(signed_tag, Magnitude::kInfinity)));
  }

 private:
  static constexpr hn::Rebind<hwy::float16_t, hn::DFromV<Floats>> kF16 = {};

  static HWY_INLINE Floats ToFloats(Halves halves) {
    if constexpr (kHasFmaAndHalves) {
      return hn::PromoteTo(kF32, hn::BitCast(kF16, halves));
    } else {
      const Words codes = hn::PromoteTo(kI32, halves);
      return hn::CopySignToAbs(Magnitude::Decode(Magnitude::Align<0>(codes)),
                               AsFloats(Shifted<16>(codes)));
    }
  }

  static HWY_INLINE Halves ToHalves(Floats saturated) {
    if constexpr (kHasFmaAndHalves) {
      return hn::BitCast(hn::DFromV<Halves>(), hn::DemoteTo(kF16, saturated));
    } else {
      const Words sign = Field<31, 1, 15>(BitsOf(saturated));
      return hn::DemoteTo(hn::DFromV<Halves>(),
                          hn::Or(sign, Magnitude::Encode(hn::Abs(saturated))));
    }
  }

  static HWY_INLINE Floats DropPayloads(Floats quiet) {
    const Floats payloads = hn::IfThenElseZero(hn::IsNaN(quiet), AsFloats(Splat(kQuietBit - 1)));
    return hn::AndNot(payloads, quiet);
  }

  // The processor would round a finite value to infinity, and keep the payload of a NaN.
  static HWY_INLINE Floats Saturate(Floats values) {
    const Words magnitudes = hn::And(BitsOf(values), Splat(kMagnitudeBits));
    if (HWY_LIKELY(!AnyAbove(magnitudes, Magnitude::kLargestBits))) return values;
    const Words number = hn::IfThenElse(hn::Eq(magnitudes, Splat(kInfinityBits)), magnitudes,
                                        hn::Min(magnitudes, Splat(Magnitude::kLargestBits)));
    const Words saturated = hn::IfThenElse(hn::Gt(magnitudes, Splat(kInfinityBits)),
                                           Splat(kInfinityBits | kQuietBit), number);
    return hn::CopySignToAbs(AsFloats(saturated), values);
  }

  static HWY_INLINE hn::Vec<hn::ScalableTag<uint16_t>> MagnitudesOf(Words pairs) {
    return hn::And(hn::BitCast(kU16, pairs), hn::Set(kU16, 0x7FFF));
  }
  static HWY_INLINE Floats Low(Words pairs) {
    return ToFloats(hn::LowerHalf(hn::DFromV<Halves>(), hn::BitCast(kU16, pairs)));
  }
  static HWY_INLINE Floats High(Words pairs) {
    return ToFloats(hn::UpperHalf(hn::DFromV<Halves>(), hn::BitCast(kU16, pairs)));
  }
};

struct FloatCodec {
  static constexpr size_t kUnitBytes = 4;
  static constexpr size_t kFloatsMade = 1;
  static constexpr size_t kFloatsTaken = 1;

  // The reference goes through doubles, which makes a signalling NaN quiet.
  static HWY_INLINE void Decode(const std::byte* source, std::byte* destination) {
    const Floats values = Load(kF32, source);
    Store(hn::Or(values, hn::IfThenElseZero(hn::IsNaN(values), AsFloats(Splat(kQuietBit)))),
          destination);
  }

  static HWY_INLINE void Encode(const std::byte* source, std::byte* destination) {
    Decode(source, destination);
  }

  static HWY_INLINE bool Average(const Quad<Words>& quad, std::byte* destination) {
    const Floats mean = Narrow(
        WideMeanOf({AsFloats(quad.a), AsFloats(quad.b), AsFloats(quad.c), AsFloats(quad.d)}));
    Store(mean, destination);
    return hn::AllTrue(kF32, hn::IsFinite(mean));
  }
};

}  // namespace texgate::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_FLOAT_LANES_H_
