// Runs a codec along rows of any length. What is left at the end goes through a padded copy.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_ROW_LOOPS_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_ROW_LOOPS_H_

#include "formats/codecs/vector/kernels.h"
#include "formats/codecs/vector/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace texgate::simd::HWY_NAMESPACE {

// kStep converts kLanes units.
template <auto kStep, size_t kFromBytes, size_t kToBytes>
HWY_NOINLINE void TranscodeRow(const std::byte* source, std::byte* destination, size_t units) {
  for (; units >= kLanes; units -= kLanes) {
    kStep(source, destination);
    source += kLanes * kFromBytes;
    destination += kLanes * kToBytes;
  }
  if (units == 0) return;
  std::array<std::byte, kLanes* kFromBytes> from = {};
  std::array<std::byte, kLanes * kToBytes> to;
  std::memcpy(from.data(), source, units * kFromBytes);
  TranscodeRow<kStep, kFromBytes, kToBytes>(from.data(), to.data(), kLanes);
  std::memcpy(destination, to.data(), units * kToBytes);
}

struct PixelPairs {
  Words even;
  Words odd;
};

template <typename Tag>
HWY_INLINE PixelPairs SplitLanes(Tag tag, const std::byte* source) {
  const auto first = Load(tag, source);
  const auto second = Load(tag, source + kVectorBytes);
  return {hn::BitCast(kI32, hn::ConcatEven(tag, second, first)),
          hn::BitCast(kI32, hn::ConcatOdd(tag, second, first))};
}

// Reads two vectors.
HWY_INLINE PixelPairs LoadPairs(const std::byte* source, size_t pixel_bytes) {
  if (pixel_bytes == 8) return SplitLanes(kU64, source);
  if (pixel_bytes == 4) return SplitLanes(kU32, source);
  if (pixel_bytes == 2) return SplitLanes(kU16, source);
  if (pixel_bytes == 1) return SplitLanes(kU8, source);
  const Words first = Load(kI32, source);
  const Words second = Load(kI32, source + kVectorBytes);
  if (kVectorBytes == 16) return {first, second};
  return {hn::ConcatLowerLower(kI32, second, first), hn::ConcatUpperUpper(kI32, second, first)};
}

template <typename Codec>
HWY_NOINLINE bool HalveRows(const std::byte* lower, const std::byte* upper, std::byte* destination,
                            size_t pixel_bytes, size_t count) {
  size_t bytes = count * pixel_bytes;
  for (; bytes >= kVectorBytes; bytes -= kVectorBytes) {
    const PixelPairs first = LoadPairs(lower, pixel_bytes);
    const PixelPairs second = LoadPairs(upper, pixel_bytes);
    if (!Codec::Average({first.even, first.odd, second.even, second.odd}, destination))
      return false;
    lower += 2 * kVectorBytes;
    upper += 2 * kVectorBytes;
    destination += kVectorBytes;
  }
  if (bytes == 0) return true;
  std::array<std::array<std::byte, 2 * kVectorBytes>, 2> from = {};
  std::array<std::byte, kVectorBytes> to = {};
  std::memcpy(from[0].data(), lower, 2 * bytes);
  std::memcpy(from[1].data(), upper, 2 * bytes);
  const bool finite = HalveRows<Codec>(from[0].data(), from[1].data(), to.data(), pixel_bytes,
                                       kVectorBytes / pixel_bytes);
  std::memcpy(destination, to.data(), bytes);
  return finite;
}

inline void ShuffleRow(const Shuffle& shuffle, const std::byte* source, std::byte* destination,
                       size_t count) {
  const hn::Full128<uint8_t> tag;
  const auto sources = hn::LoadU(tag, shuffle.sources.data());
  const auto constants = hn::LoadU(tag, shuffle.constants.data());
  const size_t from_step = size_t{shuffle.pixels} * shuffle.from_bytes;
  const size_t to_step = size_t{shuffle.pixels} * shuffle.to_bytes;
  const size_t from_size = count * shuffle.from_bytes;
  const size_t to_size = count * shuffle.to_bytes;
  size_t from = 0;
  size_t to = 0;
  // A step may store more than its pixels, which the next one overwrites.
  for (; from + Shuffle::kBytes <= from_size && to + Shuffle::kBytes <= to_size;
       from += from_step, to += to_step) {
    Store(hn::Or(hn::TableLookupBytesOr0(Load(tag, source + from), sources), constants),
          destination + to);
  }
  if (to == to_size) return;
  // Less than a vector remains on one side, and the other is at most four times as large.
  std::array<std::byte, 5 * Shuffle::kBytes> rest = {};
  std::array<std::byte, 5 * Shuffle::kBytes> result;
  std::memcpy(rest.data(), source + from, from_size - from);
  for (size_t i = 0, j = 0; j < to_size - to; i += from_step, j += to_step) {
    Store(hn::Or(hn::TableLookupBytesOr0(Load(tag, &rest[i]), sources), constants), &result[j]);
  }
  std::memcpy(destination + to, result.data(), to_size - to);
}

}  // namespace texgate::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_ROW_LOOPS_H_
