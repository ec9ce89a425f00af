// The ten ETC2 and EAC formats of ES 3.0 appendix C.1.
#ifndef TEXGATE_FORMATS_CODECS_ETC2_H_
#define TEXGATE_FORMATS_CODECS_ETC2_H_

#include <cstddef>

#include "formats/format.h"
#include "formats/texel.h"

namespace texgate {

// Texel (x, y) of a 4 x 4 block, with no sRGB conversion.
Texel DecodeEtc2Texel(const Layout& layout, const std::byte* block, int x, int y);

// Writes a block in which every component is 0. A block of zero bytes is not one.
void EncodeEtc2Zero(const Layout& layout, std::byte* block);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_ETC2_H_
