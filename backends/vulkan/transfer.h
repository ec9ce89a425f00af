// Moves texels between images and memory, and bits between images.
#ifndef TEXGATE_BACKENDS_VULKAN_TRANSFER_H_
#define TEXGATE_BACKENDS_VULKAN_TRANSFER_H_

#include <functional>
#include <span>

#include "backends/vulkan/image_set.h"

namespace texgate::vulkan {

// Writes the values of the row that begins at a position in the image.
using RowSource = std::function<void(Offset, std::span<Texel>)>;
void UploadTexels(Gpu& gpu, TexelImage& image, const Box& box, const RowSource& source);

void UploadPixels(Gpu& gpu, TexelImage& image, const Box& box, const PixelSource& pixels);
void ReadPixels(Gpu& gpu, TexelImage& image, const Box& box, const PixelDestination& pixels);
void CopyBits(Gpu& gpu, const ImageCopy& copy);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_TRANSFER_H_
