// Converts rows of pixels from one format to another.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_ROW_CONVERTER_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_ROW_CONVERTER_H_

#include <cstddef>
#include <cstring>

#include "formats/codecs/pixel_codec.h"
#include "formats/codecs/vector/kernels.h"
#include "formats/pixel_format.h"

namespace texgate {

// Gives the bits that decoding with one PixelCodec and encoding with the other would, except that
// pixels whose codecs are equal are copied. It uses the kernels if it can, and never allocates.
class RowConverter {
 public:
  RowConverter(PixelFormat from, PixelFormat to,
               const simd::Kernels* kernels = simd::FastestKernels());

  const PixelCodec& from() const { return from_; }
  const PixelCodec& to() const { return to_; }
  bool copies() const { return route_ == Route::kCopy; }
  bool vectorized() const { return route_ != Route::kCopy && route_ != Route::kScalar; }

  // The two rows must not overlap.
  void Convert(const std::byte* source, std::byte* destination, size_t count) const {
    if (route_ == Route::kCopy) {
      std::memcpy(destination, source, count * to_.pixel_bytes());
    } else if (route_ == Route::kOneKernel && simd::RoundsToNearest()) {
      only_.kernel(source, destination, count * only_.units);
    } else {
      ConvertInSteps(source, destination, count);
    }
  }

 private:
  enum class Route : uint8_t { kCopy, kScalar, kShuffle, kOneKernel, kThroughFloats };

  struct Step {
    simd::Kernels::Transcode kernel = nullptr;  // Null if the step is not needed.
    size_t units = 0;                           // Of a pixel.
  };

  void ConvertInSteps(const std::byte* source, std::byte* destination, size_t count) const;
  void ConvertThroughFloats(const std::byte* source, std::byte* destination, size_t count) const;
  void ConvertThroughTexels(const std::byte* source, std::byte* destination, size_t count) const;

  PixelCodec from_;
  PixelCodec to_;
  const simd::Kernels* kernels_;
  Route route_ = Route::kScalar;
  Step only_;
  Step decode_;
  simd::Shuffle shuffle_;  // Of no pixels if it is not needed.
  Step encode_;
};

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_ROW_CONVERTER_H_
