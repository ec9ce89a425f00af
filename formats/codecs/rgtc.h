// The four formats of EXT_texture_compression_rgtc.
#ifndef TEXGATE_FORMATS_CODECS_RGTC_H_
#define TEXGATE_FORMATS_CODECS_RGTC_H_

#include <cstddef>

#include "formats/codecs/block_fit.h"
#include "formats/format.h"

namespace texgate {

Texel DecodeRgtcTexel(const Layout& layout, const std::byte* block, int x, int y);
void EncodeRgtcBlock(const Layout& layout, const BlockTexels& texels, std::byte* block);

// Eight bytes that hold one channel. DXT5 keeps its alpha in the same way.
double DecodeRgtcChannel(bool is_signed, const std::byte* bytes, int x, int y);
void EncodeRgtcChannel(bool is_signed, const BlockTexels& texels, size_t channel, std::byte* bytes);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_RGTC_H_
