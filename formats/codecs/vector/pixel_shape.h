// Pixel formats as the kernels see them.
#ifndef TEXGATE_FORMATS_CODECS_VECTOR_PIXEL_SHAPE_H_
#define TEXGATE_FORMATS_CODECS_VECTOR_PIXEL_SHAPE_H_

#include <cstddef>
#include <optional>
#include <string_view>

#include "formats/codecs/vector/kernels.h"
#include "formats/pixel_format.h"

namespace texgate::simd {

// The components of a pixel in order, each one of R, G, B, A and L.
using Components = std::string_view;
inline constexpr Components kRgba = "RGBA";

struct PixelShape {
  Encoding encoding = Encoding::kUnorm8;
  Components components = {};

  bool packed() const { return encoding > Encoding::kFloat; }
  size_t units() const { return packed() ? 1 : components.size(); }
};

// None if there are no kernels for the format.
std::optional<PixelShape> ShapeOf(PixelFormat format);

// As PixelCodec converts: luminance fills the colours and takes red, and what is missing is 0, or
// 1 if it is alpha. The encoding is not a packed one.
Shuffle MakeShuffle(Encoding encoding, Components from, Components to);

}  // namespace texgate::simd

#endif  // TEXGATE_FORMATS_CODECS_VECTOR_PIXEL_SHAPE_H_
