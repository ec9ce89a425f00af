// RGB9_E5, a vector at a time. The reference is shared_exponent.h.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_SHARED_EXPONENT_LANES_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_SHARED_EXPONENT_LANES_H_

#include "formats/codecs/vector/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace texgate::simd::HWY_NAMESPACE {

struct SharedExponentCodec {
  static constexpr size_t kUnitBytes = 4;
  static constexpr size_t kFloatsMade = 4;
  static constexpr size_t kFloatsTaken = 3;

  static HWY_INLINE void Decode(const std::byte* source, std::byte* destination) {
    StoreColors(Unpack(Load(kI32, source)), destination);
  }

  static HWY_INLINE void Encode(const std::byte* source, std::byte* destination) {
    const Colors colors = LoadColors<3>(source);
    Store(Pack(Saturate(colors.red), Saturate(colors.green), Saturate(colors.blue)), destination);
  }

  static HWY_INLINE bool Average(const Quad<Words>& quad, std::byte* destination) {
    const Quad<Colors> colors = {Unpack(quad.a), Unpack(quad.b), Unpack(quad.c), Unpack(quad.d)};
    Store(Pack(TruncatedMean({colors.a.red, colors.b.red, colors.c.red, colors.d.red}),
               TruncatedMean({colors.a.green, colors.b.green, colors.c.green, colors.d.green}),
               TruncatedMean({colors.a.blue, colors.b.blue, colors.c.blue, colors.d.blue})),
          destination);
    return true;
  }

 private:
  static constexpr int kBits = 9;
  static constexpr int kExponentShift = 3 * kBits;
  static constexpr float kLargest = 65408;

  static HWY_INLINE Colors Unpack(Words pixels) {
    const Floats step = AsFloats(
        hn::Add(Field<kExponentShift, 5, kFractionBits>(pixels), Splat(PowerOfTwoBits(-24))));
    return {hn::Mul(hn::ConvertTo(kF32, Field<0, kBits>(pixels)), step),
            hn::Mul(hn::ConvertTo(kF32, Field<kBits, kBits>(pixels)), step),
            hn::Mul(hn::ConvertTo(kF32, Field<2 * kBits, kBits>(pixels)), step), hn::Set(kF32, 1)};
  }

  // A NaN fails the comparison.
  static HWY_INLINE Floats Saturate(Floats values) {
    return hn::IfThenElseZero(hn::Gt(values, hn::Zero(kF32)),
                              hn::Min(values, hn::Set(kF32, kLargest)));
  }

  // Ties round up, so the bits that a float has no room for cannot matter.
  static HWY_INLINE Floats TruncatedMean(const Quad<Floats>& quad) {
    const Doubles lost =
        hn::BitCast(kF64, hn::Set(kU64, (uint64_t{1} << (52 - kFractionBits)) - 1));
    const WideLanes mean = WideMeanOf(quad);
    return Narrow({hn::AndNot(lost, mean.low), hn::AndNot(lost, mean.high)});
  }

  // Setting the last bit lifts a tie, and moves nothing else across one.
  static HWY_INLINE Words Mantissas(Floats values, Words rounder) {
    const Floats lifted = hn::Or(values, AsFloats(Splat(1)));
    return hn::Sub(BitsOf(hn::Add(lifted, AsFloats(rounder))), rounder);
  }

  static HWY_INLINE Words Pack(Floats red, Floats green, Floats blue) {
    constexpr int32_t kLeastPower = PowerOfTwoBits(-16);
    constexpr int kSpareBits = kFractionBits - (kBits - 1);
    const Words brightest = hn::Max(hn::Max(BitsOf(red), BitsOf(green)), BitsOf(blue));
    // If the brightest rounds up to a power of two, the addition carries into its exponent.
    const Words rounded = hn::Add(brightest, Splat(1 << (kSpareBits - 1)));
    const Words power = hn::Max(hn::And(rounded, Splat(kInfinityBits)), Splat(kLeastPower));
    // The last place of this is that of the mantissas.
    const Words rounder = hn::Add(power, Splat(kSpareBits << kFractionBits));
    const Words mantissas =
        hn::Or3(Mantissas(red, rounder), Shifted<kBits>(Mantissas(green, rounder)),
                Shifted<2 * kBits>(Mantissas(blue, rounder)));
    return hn::Or(mantissas,
                  Shifted<kExponentShift - kFractionBits>(hn::Sub(power, Splat(kLeastPower))));
  }
};

}  // namespace texgate::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_SHARED_EXPONENT_LANES_H_
