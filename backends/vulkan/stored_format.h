// How the device holds the texels of each GL format.
#ifndef TEXGATE_BACKENDS_VULKAN_STORED_FORMAT_H_
#define TEXGATE_BACKENDS_VULKAN_STORED_FORMAT_H_

#include <array>
#include <cstdint>
#include <vector>

#include "backends/vulkan/device.h"
#include "formats/format.h"

namespace texgate::vulkan {

// The bits of one texel, from the lowest.
using TexelBits = std::array<uint32_t, 4>;

// For red, green, blue and alpha: a channel of a Vulkan format, or one of the two constants.
using Swizzle = std::array<uint32_t, 4>;
inline constexpr uint32_t kSwizzleZero = 4;
inline constexpr uint32_t kSwizzleOne = 5;

struct StoredFormat {
  // What lookups and the blend unit see. Undefined if the device cannot hold the format.
  VkFormat view = VK_FORMAT_UNDEFINED;
  VkFormat undecoded_view = view;  // The same, with no sRGB conversion.
  // What images are made with. For plain colour it is an integer format of the texel's size,
  // through which shaders read and write exact bits.
  VkFormat image = view;
  VkImageAspectFlags aspects = VK_IMAGE_ASPECT_COLOR_BIT;
  Swizzle swizzle = {0, 1, 2, 3};

  // A colour texel is one of `pixels`, then the rest of `padding`, in which alpha is 1.
  PixelFormat pixels = {};
  TexelBits padding = {};
  Block block = {};        // If the device holds blocks.
  size_t texel_bytes = 0;  // Of a colour texel or block, or of a depth, in a buffer.
  bool float_depth = false;

  bool decompressed = false;  // The host keeps the blocks, and the device their texels.
  bool filterable = false;
  bool blend_unit = false;  // Whether the device's own blending is used.

  explicit operator bool() const { return view != VK_FORMAT_UNDEFINED; }
  bool is_color() const { return aspects == VK_IMAGE_ASPECT_COLOR_BIT; }
};

class StoredFormats {
 public:
  explicit StoredFormats(const Device& device);

  const StoredFormat& Of(Format format) const { return formats_[format.index()]; }

 private:
  std::vector<StoredFormat> formats_;
};

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_STORED_FORMAT_H_
