#include "backends/common/border.h"

#include <limits>

#include "formats/codecs/block_codec.h"
#include "formats/codecs/pixel_codec.h"

namespace texgate {
namespace {

// Pixels with the same components and range. For compressed formats, see table 8.17.
PixelFormat PixelsLike(const FormatInfo& format) {
  if (!format.compressed()) return format.transfer();
  if (format.layout.type == ComponentType::kFloat) return {format.base, GL_HALF_FLOAT};
  if (format.layout.type == ComponentType::kSnorm) return {format.base, GL_BYTE};
  return {format.base, GL_UNSIGNED_BYTE};
}

Texel Stored(const PixelCodec& codec, Texel texel) {
  std::array<std::byte, 16> cell = {};
  codec.Encode({&texel, 1}, cell.data());
  codec.Decode(cell.data(), {&texel, 1});
  return texel;
}

}  // namespace

Texel BorderTexel(const FormatInfo& format, const Texel& border_color) {
  Texel border = border_color;
  if (format.is_luminance() || !format.is_color()) border[1] = border[2] = border[0];
  if (format.compressed() && format.layout.type == ComponentType::kFloat &&
      !HasSignedFloats(format.layout)) {
    for (double& value : border) value = value < 0 ? 0 : value;
  }
  constexpr double kHuge = std::numeric_limits<double>::max();
  const PixelCodec codec(PixelsLike(format));
  const Texel lowest = Stored(codec, {-kHuge, -kHuge, -kHuge, -kHuge});
  const Texel highest = Stored(codec, {kHuge, kHuge, kHuge, kHuge});
  Texel texel = Stored(codec, border);
  for (size_t i = 0; i < texel.size(); ++i) {
    if (border[i] >= lowest[i] && border[i] <= highest[i]) texel[i] = border[i];
  }
  return texel;
}

}  // namespace texgate
