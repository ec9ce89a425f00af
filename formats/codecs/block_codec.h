// Compressed blocks of any format. None of these makes an sRGB conversion.
#ifndef TEXGATE_FORMATS_CODECS_BLOCK_CODEC_H_
#define TEXGATE_FORMATS_CODECS_BLOCK_CODEC_H_

#include <array>
#include <cstddef>
#include <cstdint>

#include "formats/codecs/block_fit.h"
#include "formats/format.h"

namespace texgate {

// A void-extent block of transparent black. In ASTC a block of zero bytes is illegal.
inline constexpr std::array<uint8_t, 16> kAstcZeroBlock = {0xFC, 0xFD, 0xFF, 0xFF,
                                                           0xFF, 0xFF, 0xFF, 0xFF};

// Texel (x, y) of a block of any compression but ASTC, which needs a library: see backends/astc.
Texel DecodeBlockTexel(const Layout& layout, const std::byte* block, int x, int y);

// For S3TC, RGTC and BPTC, whose extensions let an image be given plain pixels. Allocates nothing.
void EncodeBlock(const Layout& layout, const BlockTexels& texels, std::byte* block);

// Writes a block, of any compression, in which every component is 0.
void EncodeZeroBlock(const Layout& layout, std::byte* block);

// Whether a BPTC format of floats can hold negative ones.
constexpr bool HasSignedFloats(const Layout& layout) { return layout.color[0] == 16; }

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_BLOCK_CODEC_H_
