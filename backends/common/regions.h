// Walks the regions that requests name, in images and in memory.
#ifndef TEXGATE_BACKENDS_COMMON_REGIONS_H_
#define TEXGATE_BACKENDS_COMMON_REGIONS_H_

#include <cstddef>
#include <vector>

#include "core/backend.h"
#include "formats/codecs/pixel_codec.h"

namespace texgate {

inline Box BoxOf(const Plane& plane, const Rect& area) {
  return {{area.x, area.y, plane.layer}, {area.width, area.height}};
}

// Calls `visit` with the first cell of each row.
template <typename Visitor>
void ForEachRow(const Box& box, const Visitor& visit) {
  for (int32_t z = 0; z < box.extent.depth; ++z) {
    for (int32_t y = 0; y < box.extent.height; ++y) {
      visit(Offset{box.offset.x, box.offset.y + y, box.offset.z + z});
    }
  }
}

// The pixel in memory that stands for `position` in the box.
template <typename Byte>
Byte* Locate(const PixelMemory<Byte>& pixels, size_t pixel_bytes, const Box& box, Offset position) {
  return pixels.data + static_cast<size_t>(position.z - box.offset.z) * pixels.image_pitch +
         static_cast<size_t>(position.y - box.offset.y) * pixels.row_pitch +
         static_cast<size_t>(position.x - box.offset.x) * pixel_bytes;
}

// The blocks that hold a box of texels.
Box BlocksOf(const Block& block, const Box& box);

// A plane for each of the layers, or faces of a cube map, that `planes` counts.
std::vector<Plane> SplitLayers(TextureType type, const Plane& planes);

// Encodes one of the blocks that hold `box`, repeating the box's last row and column to fill it.
void CompressBlock(const Layout& layout, const PixelCodec& codec, const Box& box,
                   const PixelSource& pixels, Offset block, std::byte* destination);

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_COMMON_REGIONS_H_
