#include "formats/codecs/s3tc.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include "formats/codecs/block_bits.h"
#include "formats/codecs/fixed_point.h"
#include "formats/codecs/pixel_codec.h"
#include "formats/codecs/rgtc.h"

namespace texgate {
namespace {

constexpr size_t kAlphaBytes = 8;
constexpr int kBlackCode = 3;

Texel Unpack565(int color) {
  const auto code = static_cast<uint32_t>(color);
  return {DecodeUnorm(code >> 11, 5), DecodeUnorm(code >> 5, 6), DecodeUnorm(code, 5), 1};
}

int Pack565(const Texel& color) {
  return static_cast<int>(EncodeUnorm(color[0], 5) << 11 | EncodeUnorm(color[1], 6) << 5 |
                          EncodeUnorm(color[2], 5));
}

bool IsDxt1(const Layout& layout) { return layout.block.compression == Compression::kDxt1; }
bool HasOneBitAlpha(const Layout& layout) { return layout.color[kAlphaChannel] == 1; }

std::array<Texel, 4> PaletteOf(const Layout& layout, int color0, int color1) {
  const Texel first = Unpack565(color0);
  const Texel second = Unpack565(color1);
  const auto mix = [&](double first_parts, double second_parts) {
    Texel mixed = {};
    for (size_t i = 0; i < mixed.size(); ++i) {
      mixed[i] = (first_parts * first[i] + second_parts * second[i]) / (first_parts + second_parts);
    }
    return mixed;
  };
  if (color0 > color1 || !IsDxt1(layout)) return {first, second, mix(2, 1), mix(1, 2)};
  return {first, second, mix(1, 1), {0, 0, 0, HasOneBitAlpha(layout) ? 0.0 : 1.0}};
}

Texel DecodeColor(const Layout& layout, const std::byte* bytes, int texel) {
  const auto code = static_cast<size_t>(BitsAt(bytes, 32 + 2 * texel, 2));
  return PaletteOf(layout, BitsAt(bytes, 0, 16), BitsAt(bytes, 16, 16))[code];
}

void EncodeColor(const Layout& layout, const BlockTexels& texels, std::byte* bytes) {
  const auto transparent = [&](const Texel& texel) {
    return HasOneBitAlpha(layout) && texel[kAlphaChannel] < 0.5;
  };
  // The colours of transparent texels are lost, so they must not pull at the line.
  BlockTexels visible = texels;
  const auto* const opaque = std::find_if_not(texels.begin(), texels.end(), transparent);
  if (opaque != texels.end()) std::replace_if(visible.begin(), visible.end(), transparent, *opaque);
  const auto [first, second] = FarthestPair(visible, kColorChannels);
  int color0 = Pack565(first);
  int color1 = Pack565(second);
  const bool needs_black = std::any_of(texels.begin(), texels.end(), transparent);
  if (needs_black == (color0 > color1)) std::swap(color0, color1);

  const std::array<Texel, 4> palette = PaletteOf(layout, color0, color1);
  const std::span colors(palette.data(), palette[kBlackCode][kAlphaChannel] == 0 ? 3U : 4U);
  BitWriter bits(bytes);
  bits.Put(color0, 16);
  bits.Put(color1, 16);
  for (const Texel& texel : texels) {
    bits.Put(transparent(texel) ? kBlackCode : NearestEntry(colors, texel, kColorChannels), 2);
  }
}

}  // namespace

Texel DecodeS3tcTexel(const Layout& layout, const std::byte* block, int x, int y) {
  const int texel = 4 * y + x;
  if (IsDxt1(layout)) return DecodeColor(layout, block, texel);
  Texel color = DecodeColor(layout, block + kAlphaBytes, texel);
  color[kAlphaChannel] = layout.block.compression == Compression::kDxt3
                             ? BitsAt(block, 4 * texel, 4) / 15.0
                             : DecodeRgtcChannel(/*is_signed=*/false, block, x, y);
  return color;
}

void EncodeS3tcBlock(const Layout& layout, const BlockTexels& texels, std::byte* block) {
  if (layout.block.compression == Compression::kDxt3) {
    BitWriter bits(block);
    for (const Texel& texel : texels)
      bits.Put(static_cast<int>(EncodeUnorm(texel[kAlphaChannel], 4)), 4);
  } else if (layout.block.compression == Compression::kDxt5) {
    EncodeRgtcChannel(/*is_signed=*/false, texels, kAlphaChannel, block);
  }
  EncodeColor(layout, texels, IsDxt1(layout) ? block : block + kAlphaBytes);
}

}  // namespace texgate
