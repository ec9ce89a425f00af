// Where a texel's bits hold each channel, as shaders/packing.glsl reads it.
#ifndef TEXGATE_BACKENDS_VULKAN_PACKING_H_
#define TEXGATE_BACKENDS_VULKAN_PACKING_H_

#include <cstdint>

#include "backends/vulkan/stored_format.h"
#include "formats/codecs/pixel_codec.h"

namespace texgate::vulkan {

struct Packing {
  TexelBits padding = {};
  uint32_t shifts = 0;  // A byte for each channel, from red.
  uint32_t widths = 0;  // Likewise; 0 for one that is missing.
  uint32_t type = 0;    // A ComponentType, or kSharedExponent.
  uint32_t srgb = 0;

  static constexpr uint32_t kSharedExponent = 6;

  bool operator==(const Packing&) const = default;
};

// For uncompressed colour. Shaders make sRGB texels linear only if `convert_srgb`.
Packing PackingOf(const StoredFormat& stored, const Layout& layout, bool convert_srgb);

// The bits of a texel that hold the channels which are set.
TexelBits BitsOf(const StoredFormat& stored, const ColorMask& channels);

// With the padding, and no sRGB conversion.
TexelBits Encode(const StoredFormat& stored, const Texel& value);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_PACKING_H_
