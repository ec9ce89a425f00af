#include "formats/codecs/rgtc.h"

#include <algorithm>
#include <array>
#include <cstdint>

#include "formats/codecs/block_bits.h"
#include "formats/codecs/fixed_point.h"

namespace texgate {
namespace {

constexpr size_t kChannelBytes = 8;
constexpr int kCodeBits = 3;

// What each code stands for, given the first two bytes.
std::array<double, 8> PaletteOf(bool is_signed, const std::byte* bytes) {
  const auto first = std::to_integer<uint32_t>(bytes[0]);
  const auto second = std::to_integer<uint32_t>(bytes[1]);
  const auto decode = is_signed ? DecodeSnorm : DecodeUnorm;
  const bool descending = is_signed ? DecodeInt(first, 8) > DecodeInt(second, 8) : first > second;
  std::array<double, 8> palette = {decode(first, 8), decode(second, 8)};
  palette[6] = is_signed ? -1 : 0;
  palette[7] = 1;
  const double steps = descending ? 7 : 5;
  for (size_t code = 2; code < (descending ? 8 : 6); ++code) {
    const auto step = static_cast<double>(code - 1);
    palette[code] = ((steps - step) * palette[0] + step * palette[1]) / steps;
  }
  return palette;
}

bool IsSigned(const Layout& layout) { return layout.type == ComponentType::kSnorm; }

}  // namespace

double DecodeRgtcChannel(bool is_signed, const std::byte* bytes, int x, int y) {
  const int code = BitsAt(bytes + 2, kCodeBits * (4 * y + x), kCodeBits);
  return PaletteOf(is_signed, bytes)[static_cast<size_t>(code)];
}

void EncodeRgtcChannel(bool is_signed, const BlockTexels& texels, size_t channel,
                       std::byte* bytes) {
  const Channels channels = {channel, channel + 1};
  const auto [one, other] = FarthestPair(texels, channels);
  const auto encode = is_signed ? EncodeSnorm : EncodeUnorm;
  bytes[0] = static_cast<std::byte>(encode(std::max(one[channel], other[channel]), 8));
  bytes[1] = static_cast<std::byte>(encode(std::min(one[channel], other[channel]), 8));

  const std::array<double, 8> values = PaletteOf(is_signed, bytes);
  std::array<Texel, 8> palette = {};
  for (size_t code = 0; code < palette.size(); ++code) palette[code][channel] = values[code];
  BitWriter codes(bytes + 2);
  for (const Texel& texel : texels) codes.Put(NearestEntry(palette, texel, channels), kCodeBits);
}

Texel DecodeRgtcTexel(const Layout& layout, const std::byte* block, int x, int y) {
  Texel texel = {0, 0, 0, 1};
  for (size_t i = 0; i < layout.block.bytes / kChannelBytes; ++i) {
    texel[i] = DecodeRgtcChannel(IsSigned(layout), block + i * kChannelBytes, x, y);
  }
  return texel;
}

void EncodeRgtcBlock(const Layout& layout, const BlockTexels& texels, std::byte* block) {
  for (size_t i = 0; i < layout.block.bytes / kChannelBytes; ++i) {
    EncodeRgtcChannel(IsSigned(layout), texels, i, block + i * kChannelBytes);
  }
}

}  // namespace texgate
