// Floats with five bits of exponent, a vector at a time. The reference is small_float.h.
//
// No step makes or needs a denormal float, so flushing those to zero changes nothing.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_SMALL_FLOAT_LANES_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_SMALL_FLOAT_LANES_H_

#include "formats/codecs/vector/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace texgate::simd::HWY_NAMESPACE {

// A magnitude is "aligned" when its mantissa ends where that of a float does.
template <int kMantissaBits>
struct SmallFloatLanes {
  static constexpr int kBits = kMantissaBits + 5;
  static constexpr int kAlignment = kFractionBits - kMantissaBits;
  static constexpr int32_t kInfinity = 31 << kMantissaBits;
  static constexpr int32_t kNan = kInfinity | 1 << (kMantissaBits - 1);
  static constexpr int32_t kAlignedInfinity = kInfinity << kAlignment;
  static constexpr int32_t kRebias = PowerOfTwoBits(-15);
  static constexpr int32_t kSmallestNormalBits = PowerOfTwoBits(-14);
  static constexpr int32_t kLargestBits = ((kInfinity - 1) << kAlignment) + kRebias;

  template <int kShift>
  static HWY_INLINE Words Align(Words words) {
    return Field<kShift, kBits, kAlignment>(words);
  }

  static HWY_INLINE Floats DecodeFinite(Words aligned) {
    // Read as if it had a leading one, a denormal x comes out as (x + 2^-14) / 2.
    const Floats normal = AsFloats(hn::Add(aligned, Splat(kRebias)));
    const Floats denormal =
        hn::MulSub(normal, hn::Set(kF32, 2), AsFloats(Splat(kSmallestNormalBits)));
    return AsFloats(hn::Min(BitsOf(normal), BitsOf(denormal)));
  }

  static HWY_INLINE Floats Decode(Words aligned) {
    const Words quiet =
        hn::IfThenElseZero(hn::Gt(aligned, Splat(kAlignedInfinity)), Splat(kQuietBit));
    return AsFloats(hn::IfThenElse(hn::Lt(aligned, Splat(kAlignedInfinity)),
                                   BitsOf(DecodeFinite(aligned)),
                                   hn::Or(quiet, Splat(kInfinityBits))));
  }

  // For values from 0 to the largest.
  static HWY_INLINE Words EncodeInRange(Floats values) {
    // Adding a power of two whose last place is that of the result rounds the value. The sum has
    // the significand in its low bits, from where the leading one carries into the exponent.
    const Words power =
        hn::Max(hn::And(BitsOf(values), Splat(kInfinityBits)), Splat(kSmallestNormalBits));
    const Words rounder = hn::Add(power, Splat(kAlignment << kFractionBits));
    const Words sum = BitsOf(hn::Add(values, AsFloats(rounder)));
    const Words exponent = Shifted<-kAlignment>(hn::Sub(power, Splat(kSmallestNormalBits)));
    return hn::Add(hn::Sub(sum, rounder), exponent);
  }

  // What is negative becomes 0.
  static HWY_INLINE Words EncodeFinite(Floats values) {
    return EncodeInRange(
        AsFloats(hn::Min(hn::Max(BitsOf(values), hn::Zero(kI32)), Splat(kLargestBits))));
  }

  static HWY_INLINE Words Encode(Floats values) {
    const Words number = hn::IfThenElse(hn::Eq(BitsOf(values), Splat(kInfinityBits)),
                                        Splat(kInfinity), EncodeFinite(values));
    return hn::IfThenElse(hn::RebindMask(kI32, hn::IsNaN(values)), Splat(kNan), number);
  }
};

// Cuts a double to the length of a float, and sets the last bit if that loses anything. Rounding
// the result to fewer bits still is the same as rounding the double.
HWY_INLINE Doubles RoundToOdd(Doubles values) {
  const auto lost = hn::Set(kU64, (uint64_t{1} << (52 - kFractionBits)) - 1);
  const auto bits = hn::BitCast(kU64, values);
  return hn::BitCast(kF64, hn::AndNot(lost, hn::Or(bits, hn::Add(hn::And(bits, lost), lost))));
}

// For small floats too far apart for a float to hold their sum. A double always does.
HWY_INLINE Floats MeanRoundedToOdd(const Quad<Floats>& quad) {
  const WideLanes mean = WideMeanOf(quad);
  return Narrow({RoundToOdd(mean.low), RoundToOdd(mean.high)});
}

// Less than the least magnitude that is not zero, by one. If all are zero, all bits are set.
template <typename Unsigned>
HWY_INLINE Unsigned BelowLeastNonzero(const Quad<Unsigned>& magnitudes) {
  const Unsigned one = hn::Set(hn::DFromV<Unsigned>(), 1);
  return hn::Min(hn::Min(hn::Sub(magnitudes.a, one), hn::Sub(magnitudes.b, one)),
                 hn::Min(hn::Sub(magnitudes.c, one), hn::Sub(magnitudes.d, one)));
}

template <typename Vector>
HWY_INLINE Vector Greatest(const Quad<Vector>& quad) {
  return hn::Max(hn::Max(quad.a, quad.b), hn::Max(quad.c, quad.d));
}

}  // namespace texgate::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_SMALL_FLOAT_LANES_H_
