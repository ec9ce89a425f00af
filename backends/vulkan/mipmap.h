// GenerateMipmap, with the reference's box filter.
#ifndef TEXGATE_BACKENDS_VULKAN_MIPMAP_H_
#define TEXGATE_BACKENDS_VULKAN_MIPMAP_H_

#include "backends/vulkan/image_set.h"

namespace texgate::vulkan {

void MakeMipmaps(Gpu& gpu, ImageSet& images, const MipChain& chain, bool decode_srgb);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_MIPMAP_H_
