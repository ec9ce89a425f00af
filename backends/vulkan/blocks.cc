#include "backends/vulkan/blocks.h"

#include <algorithm>
#include <cstring>
#include <vector>

#include "backends/common/regions.h"
#include "backends/vulkan/transfer.h"
#include "formats/codecs/block_codec.h"

namespace texgate::vulkan {
namespace {

Box AllBlocks(const TexelImage& image) { return BlocksOf(image.layout().block, image.bounds()); }

size_t OffsetOf(const TexelImage& image, Offset block) {
  const Extent grid = AllBlocks(image).extent;
  return static_cast<size_t>((int64_t{block.z} * grid.height + block.y) * grid.width + block.x) *
         image.layout().block.bytes;
}

// Calls `visit` with the offset of each row of blocks in the image and in a packed box, and its
// size.
template <typename Visitor>
void ForEachBlockRow(const TexelImage& image, const Box& box, const Visitor& visit) {
  const Box blocks = BlocksOf(image.layout().block, box);
  const size_t row_bytes = static_cast<size_t>(blocks.extent.width) * image.layout().block.bytes;
  size_t packed = 0;
  ForEachRow(blocks, [&](Offset row) {
    visit(OffsetOf(image, row), packed, row_bytes);
    packed += row_bytes;
  });
}

Offset EndOf(const Box& box) {
  return {box.offset.x + box.extent.width, box.offset.y + box.extent.height,
          box.offset.z + box.extent.depth};
}

Box Enclosing(const Box& a, const Box& b) {
  if (a.extent.empty()) return b;
  const Offset low = {std::min(a.offset.x, b.offset.x), std::min(a.offset.y, b.offset.y),
                      std::min(a.offset.z, b.offset.z)};
  const Offset a_end = EndOf(a);
  const Offset b_end = EndOf(b);
  return {low,
          {std::max(a_end.x, b_end.x) - low.x, std::max(a_end.y, b_end.y) - low.y,
           std::max(a_end.z, b_end.z) - low.z}};
}

}  // namespace

void FillWithZeroBlocks(const Layout& layout, std::span<std::byte> blocks) {
  EncodeZeroBlock(layout, blocks.data());
  for (size_t done = layout.block.bytes; done < blocks.size(); done *= 2) {
    std::memcpy(&blocks[done], blocks.data(), std::min(done, blocks.size() - done));
  }
}

void ReserveBlocks(TexelImage& image) {
  if (!image.blocks.empty()) return;
  image.blocks.resize(ImageBytes(image.image.format, image.image.extent).size());
  FillWithZeroBlocks(image.layout(), image.blocks);
}

void ReadBlocks(const TexelImage& image, const Box& box, std::byte* blocks) {
  ForEachBlockRow(image, box, [&](size_t own, size_t packed, size_t bytes) {
    std::memcpy(blocks + packed, &image.blocks[own], bytes);
  });
}

void WriteBlocks(TexelImage& image, const Box& box, const std::byte* blocks) {
  ForEachBlockRow(image, box, [&](size_t own, size_t packed, size_t bytes) {
    std::memcpy(&image.blocks[own], blocks + packed, bytes);
  });
  image.stale = Enclosing(image.stale, box);
}

void DecodeStaleBlocks(Gpu& gpu, TexelImage& image, bool astc_hdr) {
  if (image.blocks.empty()) return;
  const Layout& layout = image.layout();
  const bool astc = layout.block.compression == Compression::kAstc;
  const Box box = astc && astc_hdr != image.decoded_as_hdr ? image.bounds() : image.stale;
  if (box.extent.empty()) return;
  UploadTexels(gpu, image, box, [&](Offset position, std::span<Texel> row) {
    for (Texel& texel : row) {
      const std::byte* const block =
          &image.blocks[OffsetOf(image, BlocksOf(layout.block, {position, {1, 1}}).offset)];
      const int x = position.x++ % layout.block.width;
      const int y = position.y % layout.block.height;
      texel = astc ? gpu.astc.DecodeTexel(layout, astc_hdr, block, x, y)
                   : DecodeBlockTexel(layout, block, x, y);
    }
  });
  image.stale = {{}, {0, 0, 0}};
  image.decoded_as_hdr = astc_hdr;
}

}  // namespace texgate::vulkan
