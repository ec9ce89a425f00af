// One image: its cells, and what they mean in its format.
#ifndef TEXGATE_BACKENDS_CPU_TEXEL_IMAGE_H_
#define TEXGATE_BACKENDS_CPU_TEXEL_IMAGE_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/cpu/tile_grid.h"
#include "core/image.h"
#include "formats/codecs/pixel_codec.h"
#include "formats/texel.h"

namespace texgate::cpu {

inline constexpr ChannelBits kAllBits = {~0U, ~0U, ~0U, ~0U};

// Rows are converted a run at a time, on the stack, so that converting cannot fail.
inline constexpr int32_t kRunLength = TileGrid::kTileWidth;
using Run = std::array<Texel, kRunLength>;
using RunBytes = std::array<std::byte, kRunLength * sizeof(Cell)>;

// Calls `visit` with the first texel and the length of each run of the box.
template <typename Visitor>
void ForEachRun(const Box& box, const Visitor& visit) {
  ForEachRow(box, [&](Offset start) {
    for (int32_t remaining = box.extent.width; remaining > 0;) {
      const int32_t length = std::min(remaining, kRunLength);
      visit(start, static_cast<size_t>(length));
      start.x += length;
      remaining -= length;
    }
  });
}

// A cell is a pixel of the format's transfer(), or a compressed block. All the samples of a pixel
// are equal, so one is kept. Values are as stored unless a name says that they are linear.
class TexelImage {
 public:
  // Starts with colour and stencil 0 and depth 1. The image must not be empty.
  explicit TexelImage(const Image& image);

  const Image& image() const { return image_; }
  const Layout& layout() const { return image_.format->layout; }
  Box bounds() const { return {{}, image_.extent}; }
  const PixelCodec& codec() const { return codec_; }
  TileGrid& cells() { return cells_; }
  const TileGrid& cells() const { return cells_; }

  // The cells that hold a box of texels.
  Box CellsOf(const Box& box) const { return BlocksOf(layout().block, box); }

  // Whether pixels of this layout can become cells unchanged.
  bool StoresVerbatim(const PixelCodec& pixels) const;

  Texel Decode(const Cell& cell) const;
  Cell Encode(Texel texel) const;
  Cell Mask(const ChannelBits& bits) const;

  Texel ToLinear(const Texel& stored) const;
  Texel FromLinear(const Texel& linear) const;

  // The cell that holds a texel.
  Cell CellAt(Offset position) const;

  // These three are not for compressed images.
  Texel LoadLinear(Offset position) const { return ToLinear(Decode(CellAt(position))); }
  void LoadRun(Offset start, std::span<Texel> texels) const;
  // May change the texels it is given.
  void StoreRun(Offset start, std::span<Texel> texels);

 private:
  Cell InitialCell() const;
  bool HasPaddedDepth() const;
  void LimitDepth(std::span<Texel> texels) const;

  Image image_;
  PixelCodec codec_;
  TileGrid cells_;
};

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_TEXEL_IMAGE_H_
