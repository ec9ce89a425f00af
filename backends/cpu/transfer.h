// Moves texels between images and memory, with no sRGB conversion.
#ifndef TEXGATE_BACKENDS_CPU_TRANSFER_H_
#define TEXGATE_BACKENDS_CPU_TRANSFER_H_

#include "backends/cpu/converter_cache.h"
#include "backends/cpu/texel_image.h"
#include "core/backend.h"

namespace texgate::cpu {

// If any of these throws std::bad_alloc, every image is as it was.
void UploadPixels(TexelImage& image, const Box& box, const PixelSource& pixels,
                  ConverterCache& converters);
void CopyTexels(TexelImage& image, const CopyRegion& region);
void CopyBits(const ImageCopy& copy);

void ReadPixels(const TexelImage& image, const Box& box, const PixelDestination& pixels,
                ConverterCache& converters);

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_TRANSFER_H_
