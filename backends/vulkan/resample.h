// Draws that make each texel of a target from texels of a source. The host works out which, and
// with what weights, so that flips, scales and clips are exact.
#ifndef TEXGATE_BACKENDS_VULKAN_RESAMPLE_H_
#define TEXGATE_BACKENDS_VULKAN_RESAMPLE_H_

#include <array>
#include <cstdint>
#include <vector>

#include "backends/vulkan/commands.h"
#include "backends/vulkan/gpu.h"
#include "backends/vulkan/packing.h"

namespace texgate::vulkan {

// The source texels behind one target texel along one axis, as shaders/taps.glsl reads them.
struct AxisTaps {
  std::array<int32_t, 3> texels = {};  // From the corner of the source region.
  int32_t count = 1;
  std::array<float, 4> weights = {1};
};

// For the columns, the rows and the layers of a target region.
using Footprints = std::array<std::vector<AxisTaps>, 3>;

Footprints OneToOne(Extent extent);

// The regions may overlap, and the source may be multisampled.
void ResampleColor(Gpu& gpu, Commands& commands, const Region& source, const Packing& from,
                   const Region& target, const Packing& to, const Footprints& footprints);
// Takes the first tap alone. Depth may also be written to a target of one 32-bit float.
void ResampleAspect(Gpu& gpu, Commands& commands, const Region& source, VkImageAspectFlags aspect,
                    const Region& target, const Footprints& footprints);

// The region itself if it has one sample, else a copy that has. All the samples of a pixel are
// equal, as no operation covers less than a pixel, so any one of them will do.
Region Resolved(Gpu& gpu, Commands& commands, const Region& region);

// What a shader needs to fetch the bits of a region while another is drawn to.
struct Fetchable {
  VkImageView view = VK_NULL_HANDLE;
  std::array<int32_t, 2> corner = {};
};
Fetchable FetchableColor(Gpu& gpu, Commands& commands, const Region& source, const Region& target);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_RESAMPLE_H_
