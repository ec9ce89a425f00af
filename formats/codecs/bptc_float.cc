#include "formats/codecs/bptc_float.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <string_view>
#include <utility>

#include "formats/codecs/block_bits.h"
#include "formats/codecs/bptc_indices.h"
#include "formats/codecs/fixed_point.h"
#include "formats/codecs/small_float.h"

namespace texgate {
namespace {

using Endpoint = std::array<int, 3>;

// Where one bit of the block belongs.
struct Place {
  uint8_t endpoint = 0;
  uint8_t channel = 0;
  uint8_t bit = 0;
};

struct Places {
  std::array<Place, 75> places = {};
  size_t count = 0;
};

constexpr int TakeNumber(std::string_view& text) {
  int number = 0;
  for (; text[0] >= '0' && text[0] <= '9'; text.remove_prefix(1))
    number = 10 * number + (text[0] - '0');
  return number;
}

// Reads the notation of table F, in which "g2[3:0]" is bits 0 to 3 of the green of endpoint 2.
constexpr Places Fields(std::string_view text) {
  Places result;
  while (!text.empty()) {
    const auto channel = static_cast<uint8_t>(std::string_view("rgb").find(text[0]));
    const auto endpoint = static_cast<uint8_t>(text[1] - '0');
    text.remove_prefix(3);
    const int last = TakeNumber(text);
    int bit = last;
    if (text[0] == ':') {
      text.remove_prefix(1);
      bit = TakeNumber(text);
    }
    for (;; bit += bit < last ? 1 : -1) {
      result.places[result.count++] = {endpoint, channel, static_cast<uint8_t>(bit)};
      if (bit == last) break;
    }
    text.remove_prefix(std::min<size_t>(2, text.size()));
  }
  return result;
}

struct Mode {
  int number;
  int subsets;
  bool transformed;
  int endpoint_bits;
  Endpoint delta_bits;
  Places fields;

  constexpr int number_bits() const { return number < 2 ? 2 : 5; }
  constexpr int partition_bits() const { return subsets == 2 ? 5 : 0; }
  constexpr int index_bits() const { return subsets == 2 ? 3 : 4; }
};

// clang-format off
// Tables MF and F.
constexpr auto kModes = std::to_array<Mode>({
    {0, 2, true, 10, {5, 5, 5}, Fields(
        "g2[4] b2[4] b3[4] r0[9:0] g0[9:0] b0[9:0] r1[4:0] g3[4] g2[3:0] g1[4:0] b3[0] g3[3:0] "
        "b1[4:0] b3[1] b2[3:0] r2[4:0] b3[2] r3[4:0] b3[3]")},
    {1, 2, true, 7, {6, 6, 6}, Fields(
        "g2[5] g3[4] g3[5] r0[6:0] b3[0] b3[1] b2[4] g0[6:0] b2[5] b3[2] g2[4] b0[6:0] b3[3] "
        "b3[5] b3[4] r1[5:0] g2[3:0] g1[5:0] g3[3:0] b1[5:0] b2[3:0] r2[5:0] r3[5:0]")},
    {2, 2, true, 11, {5, 4, 4}, Fields(
        "r0[9:0] g0[9:0] b0[9:0] r1[4:0] r0[10] g2[3:0] g1[3:0] g0[10] b3[0] g3[3:0] b1[3:0] "
        "b0[10] b3[1] b2[3:0] r2[4:0] b3[2] r3[4:0] b3[3]")},
    {6, 2, true, 11, {4, 5, 4}, Fields(
        "r0[9:0] g0[9:0] b0[9:0] r1[3:0] r0[10] g3[4] g2[3:0] g1[4:0] g0[10] g3[3:0] b1[3:0] "
        "b0[10] b3[1] b2[3:0] r2[3:0] b3[0] b3[2] r3[3:0] g2[4] b3[3]")},
    {10, 2, true, 11, {4, 4, 5}, Fields(
        "r0[9:0] g0[9:0] b0[9:0] r1[3:0] r0[10] b2[4] g2[3:0] g1[3:0] g0[10] b3[0] g3[3:0] "
        "b1[4:0] b0[10] b2[3:0] r2[3:0] b3[1] b3[2] r3[3:0] b3[4] b3[3]")},
    {14, 2, true, 9, {5, 5, 5}, Fields(
        "r0[8:0] b2[4] g0[8:0] g2[4] b0[8:0] b3[4] r1[4:0] g3[4] g2[3:0] g1[4:0] b3[0] g3[3:0] "
        "b1[4:0] b3[1] b2[3:0] r2[4:0] b3[2] r3[4:0] b3[3]")},
    {18, 2, true, 8, {6, 5, 5}, Fields(
        "r0[7:0] g3[4] b2[4] g0[7:0] b3[2] g2[4] b0[7:0] b3[3] b3[4] r1[5:0] g2[3:0] g1[4:0] "
        "b3[0] g3[3:0] b1[4:0] b3[1] b2[3:0] r2[5:0] r3[5:0]")},
    {22, 2, true, 8, {5, 6, 5}, Fields(
        "r0[7:0] b3[0] b2[4] g0[7:0] g2[5] g2[4] b0[7:0] g3[5] b3[4] r1[4:0] g3[4] g2[3:0] "
        "g1[5:0] g3[3:0] b1[4:0] b3[1] b2[3:0] r2[4:0] b3[2] r3[4:0] b3[3]")},
    {26, 2, true, 8, {5, 5, 6}, Fields(
        "r0[7:0] b3[1] b2[4] g0[7:0] b2[5] g2[4] b0[7:0] b3[5] b3[4] r1[4:0] g3[4] g2[3:0] "
        "g1[4:0] b3[0] g3[3:0] b1[5:0] b2[3:0] r2[4:0] b3[2] r3[4:0] b3[3]")},
    {30, 2, false, 6, {6, 6, 6}, Fields(
        "r0[5:0] g3[4] b3[0] b3[1] b2[4] g0[5:0] g2[5] b2[5] b3[2] g2[4] b0[5:0] g3[5] b3[3] "
        "b3[5] b3[4] r1[5:0] g2[3:0] g1[5:0] g3[3:0] b1[5:0] b2[3:0] r2[5:0] r3[5:0]")},
    {3, 1, false, 10, {10, 10, 10}, Fields(
        "r0[9:0] g0[9:0] b0[9:0] r1[9:0] g1[9:0] b1[9:0]")},
    {7, 1, true, 11, {9, 9, 9}, Fields(
        "r0[9:0] g0[9:0] b0[9:0] r1[8:0] r0[10] g1[8:0] g0[10] b1[8:0] b0[10]")},
    {11, 1, true, 12, {8, 8, 8}, Fields(
        "r0[9:0] g0[9:0] b0[9:0] r1[7:0] r0[10:11] g1[7:0] g0[10:11] b1[7:0] b0[10:11]")},
    {15, 1, true, 16, {4, 4, 4}, Fields(
        "r0[9:0] g0[9:0] b0[9:0] r1[3:0] r0[10:15] g1[3:0] g0[10:15] b1[3:0] b0[10:15]")},
});
// clang-format on

static_assert(std::all_of(kModes.begin(), kModes.end(), [](const Mode& mode) {
  const int indices = kBlockTexels * mode.index_bits() - mode.subsets;
  return mode.number_bits() + static_cast<int>(mode.fields.count) + mode.partition_bits() +
             indices ==
         128;
}));

int Unquantize(bool is_signed, int value, int bits) {
  const int magnitude_bits = is_signed ? bits - 1 : bits;
  if (magnitude_bits >= 15 || value == 0) return value;
  const int largest = is_signed ? 0x7FFF : 0xFFFF;
  const int magnitude = std::abs(value) >= (1 << magnitude_bits) - 1
                            ? largest
                            : ((std::abs(value) << 15) + 0x4000) >> (bits - 1);
  return value < 0 ? -magnitude : magnitude;
}

// Two for each subset, unquantized.
std::array<Endpoint, 4> ReadEndpoints(bool is_signed, const Mode& mode, BitReader& reader) {
  std::array<Endpoint, 4> stored = {};
  for (const Place& place : std::span(mode.fields.places).first(mode.fields.count)) {
    stored[place.endpoint][place.channel] |= reader.Take(1) << place.bit;
  }
  const int bits = mode.endpoint_bits;
  std::array<Endpoint, 4> endpoints = {};
  for (size_t i = 0; i < endpoints.size(); ++i) {
    for (size_t channel = 0; channel < 3; ++channel) {
      int value = stored[i][channel];
      if (i != 0 && mode.transformed) {
        value =
            (stored[0][channel] + SignExtend(value, mode.delta_bits[channel])) & ((1 << bits) - 1);
      }
      endpoints[i][channel] =
          Unquantize(is_signed, is_signed ? SignExtend(value, bits) : value, bits);
    }
  }
  return endpoints;
}

// A half's bits without its sign, negated if it is negative: the scale that the format is linear
// in.
int ToOrdinal(bool is_signed, double value) {
  constexpr double kLargest = 65504;
  const double clamped = Saturate(value, is_signed ? -kLargest : 0, kLargest);
  const auto magnitude = static_cast<int>(EncodeSmallFloat(kHalf, std::abs(clamped)));
  return clamped < 0 ? -magnitude : magnitude;
}

double FromOrdinal(int ordinal) {
  const double magnitude = DecodeSmallFloat(kHalf, static_cast<uint32_t>(std::abs(ordinal)));
  return ordinal < 0 ? -magnitude : magnitude;
}

int MixToOrdinal(bool is_signed, int first, int second, int index, int bits) {
  return BptcInterpolate(first, second, index, bits) * 31 / (is_signed ? 32 : 64);
}

}  // namespace

Texel DecodeBptcFloatTexel(bool is_signed, const std::byte* block, int x, int y) {
  Texel color = {0, 0, 0, 1};
  const auto* const mode = std::find_if(kModes.begin(), kModes.end(), [&](const Mode& row) {
    return BitsAt(block, 0, row.number_bits()) == row.number;
  });
  if (mode == kModes.end()) return color;
  BitReader reader(block, mode->number_bits());
  const std::array<Endpoint, 4> endpoints = ReadEndpoints(is_signed, *mode, reader);
  const BptcPartition partition(mode->subsets, reader.Take(mode->partition_bits()));

  const int texel = 4 * y + x;
  const size_t first = 2 * partition.SubsetOf(texel);
  const int index = partition.ReadIndex(block, reader.position(), mode->index_bits(), texel);
  for (size_t i = 0; i < 3; ++i) {
    color[i] = FromOrdinal(MixToOrdinal(is_signed, endpoints[first][i], endpoints[first + 1][i],
                                        index, mode->index_bits()));
  }
  return color;
}

void EncodeBptcFloatBlock(bool is_signed, const BlockTexels& texels, std::byte* block) {
  constexpr int kEndpointBits = 10;
  constexpr int kIndexBits = 4;
  const int ordinals_per_step = is_signed ? 62 : 31;
  BlockTexels ordinals = texels;
  for (Texel& texel : ordinals) {
    for (double& value : texel) value = ToOrdinal(is_signed, value);
  }
  const std::array<Texel, 2> ends = FarthestPair(ordinals, kColorChannels);

  std::array<Endpoint, 2> endpoints = {};
  BlockTexels palette = {};
  for (size_t i = 0; i < 3; ++i) {
    endpoints[0][i] = static_cast<int>(ends[0][i]) / ordinals_per_step;
    endpoints[1][i] = static_cast<int>(ends[1][i]) / ordinals_per_step;
    const int first = Unquantize(is_signed, endpoints[0][i], kEndpointBits);
    const int second = Unquantize(is_signed, endpoints[1][i], kEndpointBits);
    for (size_t index = 0; index < palette.size(); ++index) {
      palette[index][i] =
          MixToOrdinal(is_signed, first, second, static_cast<int>(index), kIndexBits);
    }
  }
  const BptcIndices indices(palette, kIndexBits, ordinals, kColorChannels);
  if (indices.swapped()) std::swap(endpoints[0], endpoints[1]);

  BitWriter writer(block);
  writer.Put(3, 5);
  for (const Endpoint& endpoint : endpoints) {
    for (const int value : endpoint) writer.Put(value, kEndpointBits);
  }
  indices.Write(writer);
}

}  // namespace texgate
