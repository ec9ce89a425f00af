#include "formats/codecs/bptc_unorm.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <utility>

#include "formats/codecs/block_bits.h"
#include "formats/codecs/bptc_indices.h"
#include "formats/codecs/fixed_point.h"
#include "formats/codecs/pixel_codec.h"

namespace texgate {
namespace {

// All but the first are numbers of bits.
struct Mode {
  int subsets;
  int partition;
  int rotation;
  int index_selection;
  int color;
  int alpha;
  int endpoint_p;
  int shared_p;
  int index;
  int secondary_index;

  int BitsOf(size_t channel) const { return channel == kAlphaChannel ? alpha : color; }
};

// clang-format off
// Table M.
constexpr auto kModes = std::to_array<Mode>({
    {3, 4, 0, 0, 4, 0, 1, 0, 3, 0},
    {2, 6, 0, 0, 6, 0, 0, 1, 3, 0},
    {3, 6, 0, 0, 5, 0, 0, 0, 2, 0},
    {2, 6, 0, 0, 7, 0, 1, 0, 2, 0},
    {1, 0, 2, 1, 5, 6, 0, 0, 2, 3},
    {1, 0, 2, 0, 7, 8, 0, 0, 2, 2},
    {1, 0, 0, 0, 7, 7, 1, 0, 4, 0},
    {2, 6, 0, 0, 5, 5, 1, 0, 2, 0},
});
// clang-format on

// As the block holds it.
struct Endpoint {
  std::array<int, 4> channels = {};
  int p = 0;
};

int ToByte(const Mode& mode, const Endpoint& endpoint, size_t channel) {
  if (mode.BitsOf(channel) == 0) return 255;
  const int p_bits = mode.endpoint_p + mode.shared_p;
  const int bits = mode.BitsOf(channel) + p_bits;
  const int high = (endpoint.channels[channel] << p_bits | endpoint.p) << (8 - bits);
  return high | high >> bits;
}

Texel Mix(const Mode& mode, const Endpoint& first, const Endpoint& second, int index, int bits) {
  Texel texel = {};
  for (size_t i = 0; i < texel.size(); ++i) {
    texel[i] =
        BptcInterpolate(ToByte(mode, first, i), ToByte(mode, second, i), index, bits) / 255.0;
  }
  return texel;
}

// Two for each subset.
std::array<Endpoint, 6> ReadEndpoints(const Mode& mode, BitReader& reader) {
  std::array<Endpoint, 6> endpoints = {};
  const size_t count = 2 * static_cast<size_t>(mode.subsets);
  for (size_t channel = 0; channel < 4; ++channel) {
    for (size_t i = 0; i < count; ++i) {
      endpoints[i].channels[channel] = reader.Take(mode.BitsOf(channel));
    }
  }
  for (size_t i = 0; i < count; ++i) {
    const bool shares = mode.shared_p != 0 && i % 2 == 1;
    endpoints[i].p = shares ? endpoints[i - 1].p : reader.Take(mode.endpoint_p + mode.shared_p);
  }
  return endpoints;
}

// The P-bit follows alpha, so that what is opaque stays so.
void Quantize(const Mode& mode, const Texel& texel, Channels channels, Endpoint& endpoint) {
  for (size_t i = channels.begin; i < channels.end; ++i) {
    const auto code = static_cast<int>(EncodeUnorm(texel[i], mode.BitsOf(i) + mode.endpoint_p));
    endpoint.channels[i] = code >> mode.endpoint_p;
    if (i == kAlphaChannel) endpoint.p = code & mode.endpoint_p;
  }
}

// Sets those channels of the endpoints.
BptcIndices Fit(const Mode& mode, const BlockTexels& texels, Channels channels,
                std::array<Endpoint, 2>& endpoints) {
  const std::array<Texel, 2> ends = FarthestPair(texels, channels);
  for (size_t i = 0; i < 2; ++i) Quantize(mode, ends[i], channels, endpoints[i]);
  BlockTexels palette = {};
  for (int index = 0; index < 1 << mode.index; ++index) {
    palette[static_cast<size_t>(index)] = Mix(mode, endpoints[0], endpoints[1], index, mode.index);
  }
  const BptcIndices indices(palette, mode.index, texels, channels);
  if (indices.swapped()) {
    for (size_t i = 0; i < 2; ++i) Quantize(mode, ends[1 - i], channels, endpoints[i]);
  }
  return indices;
}

// Mode 5 gives alpha a line of its own, and mode 6 has more points on its one line.
void EncodeInMode(int number, const BlockTexels& texels, std::byte* block) {
  const Mode& mode = kModes[static_cast<size_t>(number)];
  std::array<Endpoint, 2> endpoints = {};
  const bool separate_alpha = mode.secondary_index != 0;
  const BptcIndices primary =
      Fit(mode, texels, separate_alpha ? kColorChannels : Channels{}, endpoints);
  std::optional<BptcIndices> secondary;
  if (separate_alpha) secondary = Fit(mode, texels, {kAlphaChannel, 4}, endpoints);

  BitWriter writer(block);
  writer.Put(1 << number, number + 1);
  writer.Put(0, mode.rotation);
  for (size_t i = 0; i < 4; ++i) {
    for (const Endpoint& end : endpoints) writer.Put(end.channels[i], mode.BitsOf(i));
  }
  for (const Endpoint& end : endpoints) writer.Put(end.p, mode.endpoint_p);
  primary.Write(writer);
  if (secondary) secondary->Write(writer);
}

double SquaredError(const std::byte* block, const BlockTexels& texels) {
  double sum = 0;
  for (int i = 0; i < kBlockTexels; ++i) {
    sum += SquaredDistance(DecodeBptcUnormTexel(block, i % 4, i / 4),
                           texels[static_cast<size_t>(i)], {});
  }
  return sum;
}

}  // namespace

Texel DecodeBptcUnormTexel(const std::byte* block, int x, int y) {
  if (block[0] == std::byte{0}) return {};
  const int number = std::countr_zero(std::to_integer<uint8_t>(block[0]));
  const Mode& mode = kModes[static_cast<size_t>(number)];
  BitReader reader(block, number + 1);
  const BptcPartition partition(mode.subsets, reader.Take(mode.partition));
  const auto rotation = static_cast<size_t>(reader.Take(mode.rotation));
  const bool secondary_is_color = reader.Take(mode.index_selection) != 0;
  const std::array<Endpoint, 6> endpoints = ReadEndpoints(mode, reader);

  const int texel = 4 * y + x;
  const size_t first = 2 * partition.SubsetOf(texel);
  const auto mix = [&](int start, int bits) {
    return Mix(mode, endpoints[first], endpoints[first + 1],
               partition.ReadIndex(block, start, bits, texel), bits);
  };
  Texel color = mix(reader.position(), mode.index);
  if (mode.secondary_index != 0) {
    Texel alpha =
        mix(reader.position() + partition.TotalIndexBits(mode.index), mode.secondary_index);
    if (secondary_is_color) std::swap(color, alpha);
    color[kAlphaChannel] = alpha[kAlphaChannel];
  }
  if (rotation != 0) std::swap(color[rotation - 1], color[kAlphaChannel]);
  return color;
}

void EncodeBptcUnormBlock(const BlockTexels& texels, std::byte* block) {
  std::array<std::byte, 16> other = {};
  EncodeInMode(5, texels, block);
  EncodeInMode(6, texels, other.data());
  if (SquaredError(other.data(), texels) < SquaredError(block, texels)) {
    std::copy(other.begin(), other.end(), block);
  }
}

}  // namespace texgate
