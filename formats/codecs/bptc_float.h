// The floating-point formats of EXT_texture_compression_bptc, also known as BC6H.
#ifndef TEXGATE_FORMATS_CODECS_BPTC_FLOAT_H_
#define TEXGATE_FORMATS_CODECS_BPTC_FLOAT_H_

#include <cstddef>

#include "formats/codecs/block_fit.h"

namespace texgate {

Texel DecodeBptcFloatTexel(bool is_signed, const std::byte* block, int x, int y);

// Uses mode 3. NaN becomes 0, and infinity the largest value.
void EncodeBptcFloatBlock(bool is_signed, const BlockTexels& texels, std::byte* block);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_BPTC_FLOAT_H_
