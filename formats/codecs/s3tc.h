// DXT1, DXT3 and DXT5: the appendix of EXT_texture_compression_s3tc.
#ifndef TEXGATE_FORMATS_CODECS_S3TC_H_
#define TEXGATE_FORMATS_CODECS_S3TC_H_

#include <cstddef>

#include "formats/codecs/block_fit.h"
#include "formats/format.h"

namespace texgate {

Texel DecodeS3tcTexel(const Layout& layout, const std::byte* block, int x, int y);
void EncodeS3tcBlock(const Layout& layout, const BlockTexels& texels, std::byte* block);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_S3TC_H_
