// One image: its cells, and what they mean in its format.
#ifndef TEXGATE_BACKENDS_CPU_TEXEL_IMAGE_H_
#define TEXGATE_BACKENDS_CPU_TEXEL_IMAGE_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/cpu/cell_format.h"
#include "backends/cpu/tile_grid.h"
#include "core/image.h"
#include "formats/codecs/pixel_codec.h"
#include "formats/texel.h"

namespace texgate::cpu {

inline constexpr ChannelBits kAllBits = {~0U, ~0U, ~0U, ~0U};

// Rows are converted a run at a time, on the stack, so that converting cannot fail.
inline constexpr int32_t kRunLength = TileGrid::kTileWidth;
using Run = std::array<Texel, kRunLength>;
using RunBytes = TileGrid::TileRow;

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

// All the samples of a pixel are equal, so one is kept. Values are as stored unless a name says
// that they are linear.
class TexelImage {
 public:
  // Starts with colour and stencil 0 and depth 1. The image must not be empty.
  explicit TexelImage(const Image& image)
      : image_(image),
        cell_format_(&CellFormat::Of(image.format)),
        cells_(CellsOf(bounds()).extent, cell_format_->bytes, cell_format_->initial) {}

  const Image& image() const { return image_; }
  const Layout& layout() const { return image_.format->layout; }
  Box bounds() const { return {{}, image_.extent}; }
  const CellFormat& cell_format() const { return *cell_format_; }
  const PixelCodec& codec() const { return cell_format_->codec; }
  TileGrid& cells() { return cells_; }
  const TileGrid& cells() const { return cells_; }

  // The cells that hold a box of texels.
  Box CellsOf(const Box& box) const {
    return cell_format_->compressed ? BlocksOf(layout().block, box) : box;
  }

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
  void LimitDepth(std::span<Texel> texels) const;

  Image image_;
  const CellFormat* cell_format_;
  TileGrid cells_;
};

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_TEXEL_IMAGE_H_
