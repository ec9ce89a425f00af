#include "formats/codecs/vector/row_halver.h"

#include <algorithm>
#include <array>

#include "formats/codecs/vector/pixel_shape.h"

namespace texgate {

RowHalver::RowHalver(PixelFormat format, const simd::Kernels* kernels)
    : kernels_(kernels), pixel_bytes_(static_cast<size_t>(BytesPerPixel(format))) {
  const std::optional<simd::PixelShape> shape = simd::ShapeOf(format);
  if (kernels == nullptr || !shape) return;
  halve_ = (*kernels)[shape->encoding].halve;
  if (shape->units() != 3) return;
  widen_ = simd::MakeShuffle(shape->encoding, shape->components, simd::kRgba);
  narrow_ = simd::MakeShuffle(shape->encoding, simd::kRgba, shape->components);
}

bool RowHalver::HalveWidened(const std::byte* lower, const std::byte* upper, std::byte* destination,
                             size_t count) const {
  constexpr size_t kBatch = 64;
  constexpr size_t kBatchBytes = kBatch * 4 * sizeof(float);
  alignas(64) std::array<std::array<std::byte, 2 * kBatchBytes>, 2> rows;
  alignas(64) std::array<std::byte, kBatchBytes> means;
  for (size_t done = 0; done < count; done += kBatch) {
    const size_t batch = std::min(count - done, kBatch);
    const size_t offset = done * pixel_bytes_;
    kernels_->shuffle(widen_, lower + 2 * offset, rows[0].data(), 2 * batch);
    kernels_->shuffle(widen_, upper + 2 * offset, rows[1].data(), 2 * batch);
    if (!halve_(rows[0].data(), rows[1].data(), means.data(), widen_.to_bytes, batch)) return false;
    kernels_->shuffle(narrow_, means.data(), destination + offset, batch);
  }
  return true;
}

}  // namespace texgate
