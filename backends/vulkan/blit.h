// Copies that may convert, flip or scale.
#ifndef TEXGATE_BACKENDS_VULKAN_BLIT_H_
#define TEXGATE_BACKENDS_VULKAN_BLIT_H_

#include "backends/vulkan/image_set.h"

namespace texgate::vulkan {

void CopyTexels(Gpu& gpu, TexelImage& image, const CopyRegion& region);
void BlitPlanes(Gpu& gpu, const BlitRequest& request);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_BLIT_H_
