#include "validation/image_geometry.h"

#include <algorithm>
#include <span>

namespace texgate {

bool IsPowerOfTwo(Extent extent) {
  return IsPowerOrZero(extent.width) && IsPowerOrZero(extent.height) && IsPowerOrZero(extent.depth);
}

Verdict CheckWholeBlocks(const State& state, Format format, GLint level, Extent extent) {
  const Block& block = format->layout.block;
  if (!state.caps.webgl() || !Info(block.compression).webgl_aligned) return {};
  // The text for S3TC in sRGB is the older one, which does not reckon back to level 0.
  const bool older = format->layout.srgb && block.compression != Compression::kBptc;
  for (const Axis& axis : std::span(kAxes).first(2)) {
    const int32_t size = extent.*axis.size;
    const bool whole = older ? size % block.width == 0 || (level > 0 && size <= 2)
                             : (int64_t{size} << level) % block.width == 0;
    if (!whole) {
      return Broken<rules::kCompressedSizeUnaligned>(ParameterName{axis.size_parameter}, size,
                                                     level, format,
                                                     size - size % block.width + block.width);
    }
  }
  return {};
}

std::optional<Misalignment> FindMisalignment(const Image& image, const Box& box,
                                             const std::array<Axis, 3>& axes) {
  for (const Axis& axis : axes) {
    const int32_t step = image.format->block_extent().*axis.size;
    const int32_t offset = box.offset.*axis.offset;
    const int32_t size = box.extent.*axis.size;
    const int32_t room = image.extent.*axis.size - offset;
    if (offset % step != 0) return {{axis.offset_parameter, offset, offset - offset % step}};
    if (size % step != 0 && size != room) {
      return {{axis.size_parameter, size, std::min(size - size % step + step, room)}};
    }
  }
  return std::nullopt;
}

}  // namespace texgate
