// The block codecs, with their results checked. Each buffer is exactly one block.
#ifndef TEXGATE_FUZZ_CODEC_BLOCK_CHECKS_H_
#define TEXGATE_FUZZ_CODEC_BLOCK_CHECKS_H_

#include <cstddef>
#include <span>
#include <vector>

#include "formats/format.h"
#include "formats/texel.h"

namespace texgate::fuzz {

// Every texel must be within the format's range.
std::vector<Texel> CheckedDecodeBlock(const Layout& layout, std::span<const std::byte> block);

// Of 4 x 4 texels. Returns them as they decode. A block of just the first must keep its colour.
std::vector<Texel> CheckedCompress(const Layout& layout, std::span<const Texel> texels);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_CODEC_BLOCK_CHECKS_H_
