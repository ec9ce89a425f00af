#include "formats/codecs/vector/row_converter.h"

#include <algorithm>
#include <array>

#include "formats/codecs/vector/pixel_shape.h"

namespace texgate {
namespace {

using simd::Encoding;

// The pixels that go through the stack at once.
constexpr size_t kBatch = 128;

// A float stands in for the double of the reference unless rounding to it can land on a tie of
// the destination. That takes a run of equal bits longer than any but 16-bit fractions have.
bool RoundsTwice(Encoding from, Encoding to) {
  return from == Encoding::kUnorm16 &&
         (to == Encoding::kHalf || to == Encoding::kPackedFloat || to == Encoding::kSharedExponent);
}

}  // namespace

RowConverter::RowConverter(PixelFormat from, PixelFormat to, const simd::Kernels* kernels)
    : from_(from), to_(to), kernels_(kernels) {
  if (from_ == to_) {
    route_ = Route::kCopy;
    return;
  }
  const std::optional<simd::PixelShape> source = simd::ShapeOf(from);
  const std::optional<simd::PixelShape> target = simd::ShapeOf(to);
  if (kernels == nullptr || !source || !target || RoundsTwice(source->encoding, target->encoding)) {
    return;
  }
  if (source->encoding == target->encoding && source->encoding <= Encoding::kUnorm16) {
    route_ = Route::kShuffle;
    shuffle_ = simd::MakeShuffle(source->encoding, source->components, target->components);
    return;
  }
  const bool to_floats = target->encoding == Encoding::kFloat;
  if (source->encoding != Encoding::kFloat || to_floats) {
    decode_ = {(*kernels)[source->encoding].decode, source->units()};
  }
  if (!to_floats) encode_ = {(*kernels)[target->encoding].encode, target->units()};
  const simd::Components decoded = source->packed() ? simd::kRgba : source->components;
  route_ = Route::kThroughFloats;
  if (decoded != target->components) {
    shuffle_ = simd::MakeShuffle(Encoding::kFloat, decoded, target->components);
  } else if (decode_.kernel == nullptr || to_floats) {
    route_ = Route::kOneKernel;
    only_ = to_floats ? decode_ : encode_;
  }
}

void RowConverter::ConvertInSteps(const std::byte* source, std::byte* destination,
                                  size_t count) const {
  const bool scalar = route_ == Route::kScalar || !simd::RoundsToNearest();
  if (!scalar && route_ == Route::kShuffle) {
    kernels_->shuffle(shuffle_, source, destination, count);
    return;
  }
  while (count > 0) {
    const size_t batch = std::min(count, kBatch);
    if (scalar) {
      ConvertThroughTexels(source, destination, batch);
    } else {
      ConvertThroughFloats(source, destination, batch);
    }
    source += batch * from_.pixel_bytes();
    destination += batch * to_.pixel_bytes();
    count -= batch;
  }
}

void RowConverter::ConvertThroughFloats(const std::byte* source, std::byte* destination,
                                        size_t count) const {
  alignas(64) std::array<std::byte, kBatch * 4 * sizeof(float)> decoded;
  alignas(64) std::array<std::byte, kBatch * 4 * sizeof(float)> shuffled;
  if (decode_.kernel != nullptr) {
    decode_.kernel(source, decoded.data(), count * decode_.units);
    source = decoded.data();
  }
  if (shuffle_.pixels != 0) {
    kernels_->shuffle(shuffle_, source, encode_.kernel != nullptr ? shuffled.data() : destination,
                      count);
    source = shuffled.data();
  }
  if (encode_.kernel != nullptr) encode_.kernel(source, destination, count * encode_.units);
}

void RowConverter::ConvertThroughTexels(const std::byte* source, std::byte* destination,
                                        size_t count) const {
  std::array<Texel, kBatch> texels;
  from_.Decode(source, {texels.data(), count});
  to_.Encode({texels.data(), count}, destination);
}

}  // namespace texgate
