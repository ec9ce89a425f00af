#include "api/kit/blocks.h"

#include <algorithm>
#include <cstring>
#include <span>

#include "formats/codecs/block_codec.h"
#include "formats/codecs/pixel_codec.h"

namespace texgate::kit {
namespace {

using Bytes = std::span<std::byte>;

constexpr size_t kVoidExtentHeaderBytes = 8;

void SetBits(Bytes block, size_t first, size_t count, uint32_t value) {
  for (size_t bit = first; bit < first + count; ++bit, value >>= 1) {
    const auto mask = static_cast<std::byte>(1U << (bit % 8));
    block[bit / 8] = (value & 1) != 0 ? block[bit / 8] | mask : block[bit / 8] & ~mask;
  }
}

// Most random blocks are illegal. A grid of 4 x 4 weights of 2 bits fits every footprint, and
// leaves room for two partitions' endpoints.
void MakeLegalAstc(Random& random, Bytes block) {
  constexpr uint32_t kBlockMode = 0x42;
  constexpr std::array<uint32_t, 6> kLdrEndpointModes = {0, 4, 6, 8, 10, 12};
  const int32_t partitions = random.Between(0, 2);
  if (partitions == 0) {
    std::memcpy(block.data(), kAstcZeroBlock.data(), kVoidExtentHeaderBytes);
    return;
  }
  SetBits(block, 0, 11, kBlockMode);
  SetBits(block, 11, 2, static_cast<uint32_t>(partitions - 1));
  if (partitions == 2) SetBits(block, 23, 2, 0);
  SetBits(block, partitions == 2 ? 25 : 13, 4, random.Pick(kLdrEndpointModes));
}

// ETC1 does not define a differential block whose second colour overflows.
void MakeLegalEtc1(Random& random, Bytes block) {
  if ((block[3] & std::byte{2}) == std::byte{}) return;
  for (size_t i = 0; i < 3; ++i) {
    SetBits(block, 8 * i + 3, 5, static_cast<uint32_t>(random.Between(4, 28)));
  }
}

void MakeLegal(Random& random, const Layout& layout, Bytes block) {
  const Compression compression = layout.block.compression;
  if (compression == Compression::kAstc) MakeLegalAstc(random, block);
  if (compression == Compression::kEtc1) MakeLegalEtc1(random, block);
  if (compression == Compression::kBptc && layout.type == ComponentType::kUnorm) {
    // The lowest bit that is set is the mode. Each is made as common, and none is reserved.
    block[0] = (block[0] | std::byte{1}) << random.Between(0, 7);
  }
  // Signed EAC and RGTC ask that no endpoint be -128.
  if (layout.type == ComponentType::kSnorm) {
    std::replace(block.begin(), block.end(), std::byte{0x80}, std::byte{0x81});
  }
}

}  // namespace

std::vector<std::byte> RandomBlocks(Random& random, Format format, Extent extent) {
  std::vector<std::byte> blocks(ImageBytes(format, extent).size());
  for (std::byte& byte : blocks) byte = static_cast<std::byte>(random.Bits());
  const size_t block_bytes = format->layout.block.bytes;
  for (size_t start = 0; start < blocks.size(); start += block_bytes) {
    MakeLegal(random, format->layout, {&blocks[start], block_bytes});
  }
  return blocks;
}

std::vector<std::byte> RandomHdrBlock(Random& random) {
  std::vector<std::byte> block(kAstcZeroBlock.size());
  std::memcpy(block.data(), kAstcZeroBlock.data(), kVoidExtentHeaderBytes);
  SetBits(block, 9, 1, 1);
  const Texel color = {random.Real(1, 4), random.Real(1, 4), random.Real(1, 4), random.Real(0, 1)};
  EncodePixels({GL_RGBA, GL_HALF_FLOAT}, {&color, 1}, &block[kVoidExtentHeaderBytes]);
  return block;
}

}  // namespace texgate::kit
