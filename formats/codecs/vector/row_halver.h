// The box filter of a mipmap whose width and height are both even.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_ROW_HALVER_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_ROW_HALVER_H_

#include <cstddef>

#include "formats/codecs/vector/kernels.h"
#include "formats/pixel_format.h"

namespace texgate {

// Gives the bits that PixelCodec encodes for the sum, in double, of a quarter of each of two
// pixels of the lower row and then two of the upper.
class RowHalver {
 public:
  explicit RowHalver(PixelFormat format, const simd::Kernels* kernels = simd::FastestKernels());

  // Whether there is a kernel for the format, in the present rounding mode.
  bool usable() const { return halve_ != nullptr && simd::RoundsToNearest(); }

  // Makes `count` pixels. Returns false, with anything in them, if the rows hold an infinity or a
  // NaN, since which NaN a sum yields is up to the compiler. Only if usable().
  bool Halve(const std::byte* lower, const std::byte* upper, std::byte* destination,
             size_t count) const {
    return widen_.pixels == 0 ? halve_(lower, upper, destination, pixel_bytes_, count)
                              : HalveWidened(lower, upper, destination, count);
  }

 private:
  bool HalveWidened(const std::byte* lower, const std::byte* upper, std::byte* destination,
                    size_t count) const;

  const simd::Kernels* kernels_;
  simd::Kernels::Halve halve_ = nullptr;
  size_t pixel_bytes_;
  // Pixels of three components are halved as pixels of four.
  simd::Shuffle widen_;
  simd::Shuffle narrow_;
};

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_ROW_HALVER_H_
