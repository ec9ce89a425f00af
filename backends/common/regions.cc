#include "backends/common/regions.h"

#include <algorithm>

#include "formats/codecs/block_codec.h"

namespace texgate {

Box BlocksOf(const Block& block, const Box& box) {
  return {{box.offset.x / block.width, box.offset.y / block.height, box.offset.z},
          {(box.extent.width - 1) / block.width + 1, (box.extent.height - 1) / block.height + 1,
           box.extent.depth}};
}

std::vector<Plane> SplitLayers(TextureType type, const Plane& planes) {
  const bool faces = type == TextureType::kCubeMap;
  std::vector<Plane> layers;
  for (Plane next = {planes.image, planes.layer}; std::ssize(layers) < planes.layer_count;) {
    layers.push_back(next);
    ++(faces ? next.image.index.face : next.layer);
  }
  return layers;
}

void CompressBlock(const Layout& layout, const PixelCodec& codec, const Box& box,
                   const PixelSource& pixels, Offset block, std::byte* destination) {
  const int32_t last_x = box.offset.x + box.extent.width - 1;
  const int32_t last_y = box.offset.y + box.extent.height - 1;
  BlockTexels texels = {};
  for (int i = 0; i < kBlockTexels; ++i) {
    const Offset position = {std::min(4 * block.x + i % 4, last_x),
                             std::min(4 * block.y + i / 4, last_y), block.z};
    codec.Decode(Locate(pixels, codec.pixel_bytes(), box, position),
                 {&texels[static_cast<size_t>(i)], 1});
  }
  EncodeBlock(layout, texels, destination);
}

}  // namespace texgate
