#include "fuzz/codec/block_checks.h"

#include <algorithm>
#include <cmath>

#include "backends/astc/astc_decoder.h"
#include "formats/codecs/block_codec.h"
#include "formats/codecs/fixed_point.h"
#include "formats/codecs/pixel_codec.h"
#include "fuzz/support/require.h"

namespace texgate::fuzz {
namespace {

using Bytes = std::vector<std::byte>;

constexpr double kLargestHalf = 65504;

// The nearest value that a channel can have.
double Clamped(const Layout& layout, size_t channel, double value) {
  if (layout.color[channel] == 0) return channel == kAlphaChannel ? 1 : 0;
  if (layout.type == ComponentType::kFloat)
    return Saturate(value, HasSignedFloats(layout) ? -kLargestHalf : 0, kLargestHalf);
  return Saturate(value, layout.type == ComponentType::kSnorm ? -1 : 0, 1);
}

// How far an endpoint may be from the value that it stands for.
double EndpointError(const Layout& layout, size_t channel, double value) {
  // Signed endpoints are 62 halves apart, and a half has ten bits of mantissa.
  if (layout.type == ComponentType::kFloat) return std::max(std::abs(value), 0x1p-14) / 16;
  // BPTC gives some of its eight bits to all the channels at once.
  const int bits = std::min<int>(layout.color[channel], 7);
  return bits == 0 ? 0 : 0.501 / LowBits(bits);
}

Texel DecodeTexel(const Layout& layout, const std::byte* block, int x, int y) {
  if (layout.block.compression != Compression::kAstc) return DecodeBlockTexel(layout, block, x, y);
  static AstcDecoder& astc = *new AstcDecoder;
  return astc.DecodeTexel(layout, /*hdr=*/false, block, x, y);
}

Bytes Encode(const Layout& layout, const BlockTexels& texels) {
  Bytes block(layout.block.bytes);
  Bytes used(layout.block.bytes, std::byte{0xFF});
  EncodeBlock(layout, texels, block.data());
  EncodeBlock(layout, texels, used.data());
  Require(block == used, "an encoded block depends on what its memory held");
  return block;
}

bool IsCutOut(const Layout& layout, const Texel& texel) {
  return layout.color[kAlphaChannel] == 1 && texel[kAlphaChannel] < 0.5;
}

void CheckFlatBlock(const Layout& layout, const Texel& color) {
  BlockTexels flat = {};
  flat.fill(color);
  for (const Texel& texel : CheckedDecodeBlock(layout, Encode(layout, flat))) {
    for (size_t i = 0; i < texel.size(); ++i) {
      const double wanted = IsCutOut(layout, color) ? 0 : Clamped(layout, i, color[i]);
      Require(std::abs(texel[i] - wanted) <= EndpointError(layout, i, wanted),
              "in a block of one colour, {} in channel {} became {}", wanted, i, texel[i]);
    }
  }
}

}  // namespace

std::vector<Texel> CheckedDecodeBlock(const Layout& layout, std::span<const std::byte> block) {
  std::vector<Texel> texels;
  for (int y = 0; y < layout.block.height; ++y) {
    for (int x = 0; x < layout.block.width; ++x) {
      const Texel& texel = texels.emplace_back(DecodeTexel(layout, block.data(), x, y));
      for (size_t i = 0; i < texel.size(); ++i) {
        Require(texel[i] == Clamped(layout, i, texel[i]),
                "channel {} of texel ({}, {}) is {}, which the format cannot hold", i, x, y,
                texel[i]);
      }
    }
  }
  return texels;
}

std::vector<Texel> CheckedCompress(const Layout& layout, std::span<const Texel> texels) {
  BlockTexels block = {};
  std::copy(texels.begin(), texels.end(), block.begin());
  std::vector<Texel> held = CheckedDecodeBlock(layout, Encode(layout, block));
  if (layout.color[kAlphaChannel] == 1) {
    for (size_t i = 0; i < held.size(); ++i) {
      Require(IsCutOut(layout, held[i]) == IsCutOut(layout, texels[i]),
              "the alpha {} of texel {} became {}", texels[i][kAlphaChannel], i,
              held[i][kAlphaChannel]);
    }
  }
  CheckFlatBlock(layout, texels.front());
  return held;
}

}  // namespace texgate::fuzz
