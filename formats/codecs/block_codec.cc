#include "formats/codecs/block_codec.h"

#include <cstring>

#include "formats/codecs/bptc_float.h"
#include "formats/codecs/bptc_unorm.h"
#include "formats/codecs/etc2.h"
#include "formats/codecs/rgtc.h"
#include "formats/codecs/s3tc.h"

namespace texgate {
namespace {

// ETC2 decodes every ETC1 block alike, and gives a meaning to those that ETC1 leaves undefined.
bool IsEtc(const Layout& layout) {
  return layout.block.compression == Compression::kEtc1 ||
         layout.block.compression == Compression::kEtc2;
}

}  // namespace

Texel DecodeBlockTexel(const Layout& layout, const std::byte* block, int x, int y) {
  const Compression compression = layout.block.compression;
  if (IsEtc(layout)) return DecodeEtc2Texel(layout, block, x, y);
  if (compression == Compression::kRgtc) return DecodeRgtcTexel(layout, block, x, y);
  if (compression != Compression::kBptc) return DecodeS3tcTexel(layout, block, x, y);
  if (layout.type == ComponentType::kUnorm) return DecodeBptcUnormTexel(block, x, y);
  return DecodeBptcFloatTexel(HasSignedFloats(layout), block, x, y);
}

void EncodeBlock(const Layout& layout, const BlockTexels& texels, std::byte* block) {
  if (layout.block.compression == Compression::kRgtc) {
    EncodeRgtcBlock(layout, texels, block);
  } else if (layout.block.compression != Compression::kBptc) {
    EncodeS3tcBlock(layout, texels, block);
  } else if (layout.type == ComponentType::kUnorm) {
    EncodeBptcUnormBlock(texels, block);
  } else {
    EncodeBptcFloatBlock(HasSignedFloats(layout), texels, block);
  }
}

void EncodeZeroBlock(const Layout& layout, std::byte* block) {
  if (IsEtc(layout)) {
    EncodeEtc2Zero(layout, block);
  } else if (layout.block.compression == Compression::kAstc) {
    std::memcpy(block, kAstcZeroBlock.data(), kAstcZeroBlock.size());
  } else {
    EncodeBlock(layout, {}, block);
  }
}

}  // namespace texgate
