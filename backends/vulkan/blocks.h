// Compressed images whose format the device lacks. The host keeps their blocks, and a lookup first
// decodes those that have changed.
#ifndef TEXGATE_BACKENDS_VULKAN_BLOCKS_H_
#define TEXGATE_BACKENDS_VULKAN_BLOCKS_H_

#include <cstddef>
#include <span>

#include "backends/vulkan/image_set.h"

namespace texgate::vulkan {

void FillWithZeroBlocks(const Layout& layout, std::span<std::byte> blocks);

// Changes no contents. After it, neither of the next two can fail.
void ReserveBlocks(TexelImage& image);
// The box is in texels, and the blocks are tightly packed.
void ReadBlocks(const TexelImage& image, const Box& box, std::byte* blocks);
void WriteBlocks(TexelImage& image, const Box& box, const std::byte* blocks);

// Brings the device's texels up to date.
void DecodeStaleBlocks(Gpu& gpu, TexelImage& image, bool astc_hdr);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_BLOCKS_H_
