// The fixed-point formats of EXT_texture_compression_bptc, also known as BC7.
#ifndef TEXGATE_FORMATS_CODECS_BPTC_UNORM_H_
#define TEXGATE_FORMATS_CODECS_BPTC_UNORM_H_

#include <cstddef>

#include "formats/codecs/block_fit.h"

namespace texgate {

// The reserved mode is transparent black.
Texel DecodeBptcUnormTexel(const std::byte* block, int x, int y);

// Uses mode 5 or 6, whichever comes closer.
void EncodeBptcUnormBlock(const BlockTexels& texels, std::byte* block);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_BPTC_UNORM_H_
