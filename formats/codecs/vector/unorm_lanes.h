// Unsigned normalized numbers, a vector at a time. The reference is fixed_point.h.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_UNORM_LANES_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_UNORM_LANES_H_

#include "formats/codecs/vector/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace texgate::simd::HWY_NAMESPACE {

// code / (2^kBits - 1), correctly rounded.
template <int kBits, typename Vector>
HWY_INLINE Vector Normalize(Vector codes) {
  const hn::DFromV<Vector> tag;
  using Real = hn::TFromV<Vector>;
  constexpr Real kLargest = (1 << kBits) - 1;
  if constexpr (kHasFmaAndHalves) {
    // The reciprocal repeats with the period kBits, so whole periods of it are exact, and the rest
    // is a scaled copy. The quotient is too far from a tie for the error of that copy to show.
    constexpr int kPeriods = (hwy::MantissaBits<Real>() / kBits) + 1;
    constexpr std::array<Real, 2> kReciprocal = [] {
      std::array<Real, 2> parts = {};
      Real digit = 1;
      for (int i = 0; i < kPeriods; ++i) parts[0] += digit /= kLargest + 1;
      parts[1] = digit / kLargest;
      return parts;
    }();
    return hn::MulAdd(codes, hn::Set(tag, kReciprocal[0]),
                      hn::Mul(codes, hn::Set(tag, kReciprocal[1])));
  } else {
    return hn::Div(codes, hn::Set(tag, kLargest));
  }
}

// The integer nearest to the exact value * (2^kBits - 1), for a value in [0, 1]. It is returned
// in the low bits of a number whose last place is 1.
template <int kBits, typename Vector>
HWY_INLINE Vector Quantize(Vector values) {
  const hn::DFromV<Vector> tag;
  const Vector units = hn::Set(tag, hwy::MantissaEnd<hn::TFromV<Vector>>());
  if constexpr (kHasFmaAndHalves || kBits == 1) {
    return hn::MulAdd(values, hn::Set(tag, (1 << kBits) - 1), units);
  } else {
    // The product is scaled - value, where scaling and every step below is exact.
    const Vector scaled = hn::Mul(values, hn::Set(tag, 1 << kBits));
    const Vector rounded = hn::Add(scaled, units);
    const Vector margin = hn::Add(hn::Sub(scaled, hn::Sub(rounded, units)), hn::Set(tag, 0.5F));
    return hn::Sub(rounded, hn::IfThenElseZero(hn::Lt(margin, values), hn::Set(tag, 1)));
  }
}

template <int kBits>
HWY_INLINE Floats DecodeUnorm(Words codes) {
  return Normalize<kBits>(hn::ConvertTo(kF32, codes));
}

template <int kBits>
HWY_INLINE Words EncodeUnorm(Floats values) {
  // A NaN fails the comparison.
  const Floats saturated =
      hn::IfThenElseZero(hn::Gt(values, hn::Zero(kF32)), hn::Min(values, hn::Set(kF32, 1)));
  return Field<0, kBits>(BitsOf(Quantize<kBits>(saturated)));
}

// The field at `shift` of each pair of words.
template <int kBits>
HWY_INLINE Doubles DecodeWideUnorm(Words words, int shift) {
  const Doubles units = hn::Set(kF64, hwy::MantissaEnd<double>());
  const auto codes = hn::And(hn::ShiftRightSame(hn::BitCast(kU64, words), shift),
                             hn::Set(kU64, (1U << kBits) - 1));
  return Normalize<kBits>(hn::Sub(hn::Or(hn::BitCast(kF64, codes), units), units));
}

// The means of the fields at every kPeriod bits from kShift, in their places. One sum of codes in
// four is a tie, which the reference settles by the rounding errors of its doubles, so these are
// the same operations on doubles.
template <int kShift, int kBits, int kPeriod>
HWY_INLINE Words MeanOfUnorms(const Quad<Words>& quad) {
  auto means = hn::Zero(kU64);
  for (int shift = kShift; shift < 64; shift += kPeriod) {
    const auto mean = MeanOf<Doubles>(
        {DecodeWideUnorm<kBits>(quad.a, shift), DecodeWideUnorm<kBits>(quad.b, shift),
         DecodeWideUnorm<kBits>(quad.c, shift), DecodeWideUnorm<kBits>(quad.d, shift)});
    const auto codes =
        hn::And(hn::BitCast(kU64, Quantize<kBits>(mean)), hn::Set(kU64, (1U << kBits) - 1));
    means = hn::Or(means, hn::ShiftLeftSame(codes, shift));
  }
  return hn::BitCast(kI32, means);
}

// Each component is a whole Element.
template <typename Element>
struct UnormCodec {
  static constexpr int kBits = 8 * sizeof(Element);
  static constexpr size_t kUnitBytes = sizeof(Element);
  static constexpr size_t kFloatsMade = 1;
  static constexpr size_t kFloatsTaken = 1;

  static HWY_INLINE void Decode(const std::byte* source, std::byte* destination) {
    Store(DecodeUnorm<kBits>(LoadWidened<Element>(source)), destination);
  }
  static HWY_INLINE void Encode(const std::byte* source, std::byte* destination) {
    StoreNarrowed<Element>(EncodeUnorm<kBits>(Load(kF32, source)), destination);
  }
  static HWY_INLINE bool Average(const Quad<Words>& quad, std::byte* destination) {
    Store(MeanOfUnorms<0, kBits, kBits>(quad), destination);
    return true;
  }
};

template <int kShift, int kBits>
struct UnormField {
  static constexpr size_t kCount = 1;

  static HWY_INLINE Floats Decode(Words pixels) {
    return DecodeUnorm<kBits>(Field<kShift, kBits>(pixels));
  }
  static HWY_INLINE Words Encode(Floats values) {
    return Shifted<kShift>(EncodeUnorm<kBits>(values));
  }
  template <typename Pixel>
  static HWY_INLINE Words Mean(const Quad<Words>& quad) {
    return MeanOfUnorms<kShift, kBits, 8 * sizeof(Pixel)>(quad);
  }
};

struct NoAlpha {
  static constexpr size_t kCount = 0;

  static HWY_INLINE Floats Decode(Words /*pixels*/) { return hn::Set(kF32, 1); }
  static HWY_INLINE Words Encode(Floats /*values*/) { return hn::Zero(kI32); }
  template <typename Pixel>
  static HWY_INLINE Words Mean(const Quad<Words>& /*quad*/) {
    return hn::Zero(kI32);
  }
};

template <typename Pixel, typename Red, typename Green, typename Blue, typename Alpha>
struct PackedUnormCodec {
  static constexpr size_t kUnitBytes = sizeof(Pixel);
  static constexpr size_t kFloatsMade = 4;
  static constexpr size_t kFloatsTaken = 3 + Alpha::kCount;

  static HWY_INLINE void Decode(const std::byte* source, std::byte* destination) {
    const Words pixels = LoadWidened<Pixel>(source);
    StoreColors(
        {Red::Decode(pixels), Green::Decode(pixels), Blue::Decode(pixels), Alpha::Decode(pixels)},
        destination);
  }
  static HWY_INLINE void Encode(const std::byte* source, std::byte* destination) {
    const Colors colors = LoadColors<kFloatsTaken>(source);
    const Words color =
        hn::Or3(Red::Encode(colors.red), Green::Encode(colors.green), Blue::Encode(colors.blue));
    StoreNarrowed<Pixel>(hn::Or(color, Alpha::Encode(colors.alpha)), destination);
  }
  static HWY_INLINE bool Average(const Quad<Words>& quad, std::byte* destination) {
    const Words color = hn::Or3(Red::template Mean<Pixel>(quad), Green::template Mean<Pixel>(quad),
                                Blue::template Mean<Pixel>(quad));
    Store(hn::Or(color, Alpha::template Mean<Pixel>(quad)), destination);
    return true;
  }
};

}  // namespace texgate::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_UNORM_LANES_H_
