// A box of uncompressed texels in a staging buffer, laid out as the device copies them.
#ifndef TEXGATE_BACKENDS_VULKAN_STAGED_TEXELS_H_
#define TEXGATE_BACKENDS_VULKAN_STAGED_TEXELS_H_

#include <cstddef>
#include <span>
#include <vector>

#include "backends/vulkan/commands.h"
#include "formats/codecs/pixel_codec.h"

namespace texgate::vulkan {

// Rows are numbered through all the layers of the box.
class StagedTexels {
 public:
  StagedTexels(Commands& commands, const StoredFormat& stored, const Layout& layout, Extent extent);

  void Upload(const Region& target) const;
  void Download(const Region& source) const;

  // For pixels that the format holds as they are.
  void StorePixels(size_t row, const std::byte* pixels) const;
  void LoadPixels(size_t row, std::byte* pixels) const;

  void Store(size_t row, std::span<const Texel> texels);
  void Load(size_t row, std::span<Texel> texels);

 private:
  std::byte* Row(size_t row) const { return staging_.data + row * width_ * stored_.texel_bytes; }
  std::byte* StencilRow(size_t row) const { return staging_.data + stencil_offset_ + row * width_; }

  Commands& commands_;
  const StoredFormat& stored_;
  const Layout& layout_;
  PixelCodec codec_;
  size_t width_;
  size_t stencil_offset_ = 0;  // Stencil follows all the depths.
  Staging staging_;
  std::vector<std::byte> pixels_;  // One row.
};

inline bool HoldsPixels(const StoredFormat& stored, const PixelCodec& pixels) {
  return stored.is_color() && pixels == PixelCodec(stored.pixels);
}

// A depth that the format can hold, as the device is given it.
float LimitDepth(const Layout& layout, double depth);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_STAGED_TEXELS_H_
