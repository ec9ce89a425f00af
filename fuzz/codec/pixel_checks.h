// The pixel codecs, with their results checked. Each buffer ends where its pixels do.
#ifndef TEXGATE_FUZZ_CODEC_PIXEL_CHECKS_H_
#define TEXGATE_FUZZ_CODEC_PIXEL_CHECKS_H_

#include <cstddef>
#include <span>
#include <vector>

#include "formats/pixel_format.h"
#include "formats/texel.h"

namespace texgate::fuzz {

// What is decoded must survive another encoding.
std::vector<Texel> CheckedDecode(PixelFormat format, std::span<const std::byte> bytes);

// Returns the values as the format holds them, which must be the nearest that it can hold.
std::vector<Texel> CheckedConvert(PixelFormat format, std::span<const Texel> texels);

// An 8-bit value must survive being made linear.
void CheckSrgb(std::span<const Texel> texels);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_CODEC_PIXEL_CHECKS_H_
