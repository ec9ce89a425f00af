// The vectors that the kernels work in. Whoever includes this has chosen HWY_BASELINE_TARGETS.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_LANES_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_LANES_H_

#define HWY_COMPILE_ONLY_STATIC
#define HWY_DISABLE_PCLMUL_AES
#include <hwy/highway.h>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

HWY_BEFORE_NAMESPACE();
namespace texgate::simd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// Without them Highway rounds MulAdd twice, and its conversions of halves are not IEEE's.
inline constexpr bool kHasFmaAndHalves = HWY_TARGET != HWY_SSE4;

inline constexpr hn::ScalableTag<float> kF32;
inline constexpr hn::ScalableTag<double> kF64;
inline constexpr hn::ScalableTag<int32_t> kI32;
inline constexpr hn::ScalableTag<uint8_t> kU8;
inline constexpr hn::ScalableTag<uint16_t> kU16;
inline constexpr hn::ScalableTag<uint32_t> kU32;
inline constexpr hn::ScalableTag<uint64_t> kU64;

using Floats = hn::Vec<hn::ScalableTag<float>>;
using Doubles = hn::Vec<hn::ScalableTag<double>>;
using Words = hn::Vec<hn::ScalableTag<int32_t>>;

inline constexpr size_t kLanes = hn::MaxLanes(kF32);
inline constexpr size_t kVectorBytes = kLanes * sizeof(float);

// The bits of a float.
inline constexpr int kFractionBits = 23;
inline constexpr int32_t kInfinityBits = 0x7F800000;
inline constexpr int32_t kQuietBit = 0x00400000;
inline constexpr int32_t kMagnitudeBits = 0x7FFFFFFF;
constexpr int32_t PowerOfTwoBits(int exponent) { return (exponent + 127) << kFractionBits; }

HWY_INLINE Words Splat(int32_t value) { return hn::Set(kI32, value); }
HWY_INLINE Words BitsOf(Floats values) { return hn::BitCast(kI32, values); }
HWY_INLINE Floats AsFloats(Words bits) { return hn::BitCast(kF32, bits); }
HWY_INLINE bool AnyAbove(Words words, int32_t limit) {
  return !hn::AllFalse(kI32, hn::Gt(words, Splat(limit)));
}

// Moves bits up, or down if the distance is negative.
template <int kDistance>
HWY_INLINE Words Shifted(Words words) {
  if constexpr (kDistance > 0) {
    return hn::ShiftLeft<kDistance>(words);
  } else if constexpr (kDistance < 0) {
    return hn::BitCast(kI32, hn::ShiftRight<-kDistance>(hn::BitCast(kU32, words)));
  } else {
    return words;
  }
}

// The field of kBits bits at kFrom, alone and moved to kTo.
template <int kFrom, int kBits, int kTo = 0>
HWY_INLINE Words Field(Words words) {
  return hn::And(Shifted<kTo - kFrom>(words), Splat(((1 << kBits) - 1) << kTo));
}

template <typename Tag>
HWY_INLINE hn::Vec<Tag> Load(Tag tag, const std::byte* source) {
  const hn::Repartition<uint8_t, Tag> bytes;
  return hn::BitCast(tag, hn::LoadU(bytes, reinterpret_cast<const uint8_t*>(source)));
}

template <typename Vector>
HWY_INLINE void Store(Vector vector, std::byte* destination) {
  const hn::Repartition<uint8_t, hn::DFromV<Vector>> bytes;
  hn::StoreU(hn::BitCast(bytes, vector), bytes, reinterpret_cast<uint8_t*>(destination));
}

// One unsigned Element for each lane.
template <typename Element>
HWY_INLINE Words LoadWidened(const std::byte* source) {
  if constexpr (sizeof(Element) == sizeof(int32_t)) {
    return Load(kI32, source);
  } else {
    return hn::PromoteTo(kI32, Load(hn::Rebind<Element, hn::DFromV<Words>>(), source));
  }
}

template <typename Element>
HWY_INLINE void StoreNarrowed(Words words, std::byte* destination) {
  if constexpr (sizeof(Element) == sizeof(int32_t)) {
    Store(words, destination);
  } else {
    Store(hn::DemoteTo(hn::Rebind<Element, hn::DFromV<Words>>(), words), destination);
  }
}

// A pixel for each lane.
struct Colors {
  Floats red;
  Floats green;
  Floats blue;
  Floats alpha;
};

template <size_t kComponents>
HWY_INLINE Colors LoadColors(const std::byte* source) {
  const auto* const floats = reinterpret_cast<const float*>(source);
  const Floats one = hn::Set(kF32, 1);
  Colors colors = {one, one, one, one};
  if constexpr (kComponents == 3) {
    hn::LoadInterleaved3(kF32, floats, colors.red, colors.green, colors.blue);
  } else {
    hn::LoadInterleaved4(kF32, floats, colors.red, colors.green, colors.blue, colors.alpha);
  }
  return colors;
}

HWY_INLINE void StoreColors(const Colors& colors, std::byte* destination) {
  hn::StoreInterleaved4(colors.red, colors.green, colors.blue, colors.alpha, kF32,
                        reinterpret_cast<float*>(destination));
}

// The lanes of a vector, at twice the width.
struct WideLanes {
  Doubles low;
  Doubles high;
};

template <typename Vector>
HWY_INLINE WideLanes Widen(Vector vector) {
  const hn::Half<hn::DFromV<Vector>> half;
  return {hn::PromoteTo(kF64, hn::LowerHalf(half, vector)),
          hn::PromoteTo(kF64, hn::UpperHalf(half, vector))};
}

HWY_INLINE Floats Narrow(const WideLanes& lanes) {
  const hn::Half<hn::DFromV<Floats>> half;
  return hn::Combine(kF32, hn::DemoteTo(half, lanes.high), hn::DemoteTo(half, lanes.low));
}

// What a texel of a mipmap covers, in the order in which the scalar filter adds it.
template <typename Vector>
struct Quad {
  Vector a;
  Vector b;
  Vector c;
  Vector d;
};

template <typename Vector>
HWY_INLINE Vector MeanOf(const Quad<Vector>& quad) {
  const Vector sum = hn::Add(hn::Add(hn::Add(quad.a, quad.b), quad.c), quad.d);
  return hn::Mul(sum, hn::Set(hn::DFromV<Vector>(), 0.25F));
}

HWY_INLINE WideLanes WideMeanOf(const Quad<Floats>& quad) {
  const Quad<WideLanes> wide = {Widen(quad.a), Widen(quad.b), Widen(quad.c), Widen(quad.d)};
  return {MeanOf<Doubles>({wide.a.low, wide.b.low, wide.c.low, wide.d.low}),
          MeanOf<Doubles>({wide.a.high, wide.b.high, wide.c.high, wide.d.high})};
}

}  // namespace texgate::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_LANES_H_
