// Converts pixels in memory to and from their values.
#ifndef TEXGATE_FORMATS_CODECS_PIXEL_CODEC_H_
#define TEXGATE_FORMATS_CODECS_PIXEL_CODEC_H_

#include <cstddef>
#include <span>

#include "formats/pixel_format.h"
#include "formats/texel.h"

namespace texgate {

// Both take any pair of the upload table or any format's transfer(), and unaligned memory.

// ES 3.0 section 3.7.2: luminance fills red, green and blue; a missing colour is 0, alpha 1.
void DecodePixels(PixelFormat format, const std::byte* source, std::span<Texel> texels);

// Clamps each value to what the type can hold and rounds it to nearest. Luminance takes red.
void EncodePixels(PixelFormat format, std::span<const Texel> texels, std::byte* destination);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_PIXEL_CODEC_H_
