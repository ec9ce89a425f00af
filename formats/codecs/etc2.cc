#include "formats/codecs/etc2.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace texgate {
namespace {

constexpr size_t kWordBytes = 8;

// clang-format off
// Table C.6, in the order of the pixel indices of table C.7.
constexpr std::array<std::array<int, 4>, 8> kColorModifiers = {{
    { 2,   8,  -2,   -8},
    { 5,  17,  -5,  -17},
    { 9,  29,  -9,  -29},
    {13,  42, -13,  -42},
    {18,  60, -18,  -60},
    {24,  80, -24,  -80},
    {33, 106, -33, -106},
    {47, 183, -47, -183},
}};

// Table C.8.
constexpr std::array kDistances = {3, 6, 11, 16, 23, 32, 41, 64};

// The right half of table C.10. Each entry of its left half is -1 minus the one here.
constexpr std::array<std::array<int, 4>, 16> kEacModifiers = {{
    {2, 5, 8, 14}, {2, 6, 9, 12}, {1, 4, 7, 12}, {1, 3, 5, 12},
    {2, 5, 7, 11}, {2, 6, 8, 10}, {3, 6, 7, 10}, {2, 4, 7, 10},
    {1, 5, 7,  9}, {1, 4, 7,  9}, {1, 3, 7,  9}, {1, 4, 6,  9},
    {2, 3, 6,  9}, {0, 1, 2,  9}, {3, 5, 7,  8}, {2, 4, 6,  8},
}};
// clang-format on

// One texel's view of 64 bits of a block, which are numbered as in tables C.3 and C.9.
struct Word {
  uint64_t value = 0;
  int x = 0;
  int y = 0;

  int Bits(int high, int low) const {
    return static_cast<int>((value >> low) & ((uint64_t{2} << (high - low)) - 1));
  }
  int Bit(int position) const { return Bits(position, position); }
  int SignedBits(int high, int low) const {
    return Bits(high, low) - (Bit(high) << (high - low + 1));
  }

  // Table C.2: texels are numbered by columns.
  int texel() const { return 4 * x + y; }
  int color_index() const { return Bit(16 + texel()) << 1 | Bit(texel()); }
};

using Rgb = std::array<int, 3>;

// The top bit of each channel's byte in the individual and differential modes.
constexpr std::array kChannelTops = {63, 55, 47};

constexpr int ExtendTo8Bits(int value, int bits) {
  return value << (8 - bits) | value >> (2 * bits - 8);
}

Rgb Modified(Rgb color, int bits, int modifier) {
  for (int& channel : color) channel = ExtendTo8Bits(channel, bits) + modifier;
  return color;
}

int SecondBase(const Word& word, int top) {
  return word.Bits(top, top - 4) + word.SignedBits(top - 5, top - 7);
}

bool Overflows(const Word& word, size_t channel) {
  const int sum = SecondBase(word, kChannelTops[channel]);
  return sum < 0 || sum > 31;
}

// The individual and differential modes.
Rgb DecodeSubblocks(const Word& word, bool differential, bool opaque) {
  const bool second = (word.Bit(32) != 0 ? word.y : word.x) >= 2;
  Rgb base = {};
  std::transform(kChannelTops.begin(), kChannelTops.end(), base.begin(), [&](int top) {
    if (differential) return second ? SecondBase(word, top) : word.Bits(top, top - 4);
    return second ? word.Bits(top - 4, top - 7) : word.Bits(top, top - 3);
  });
  const auto table = static_cast<size_t>(second ? word.Bits(36, 34) : word.Bits(39, 37));
  const auto index = static_cast<size_t>(word.color_index());
  // Table C.12b.
  const int modifier = opaque || index % 2 == 1 ? kColorModifiers[table][index] : 0;
  return Modified(base, differential ? 5 : 4, modifier);
}

Rgb DecodeTMode(const Word& word) {
  const Rgb first = {word.Bits(60, 59) << 2 | word.Bits(57, 56), word.Bits(55, 52),
                     word.Bits(51, 48)};
  const Rgb second = {word.Bits(47, 44), word.Bits(43, 40), word.Bits(39, 36)};
  const int distance = kDistances[static_cast<size_t>(word.Bits(35, 34) << 1 | word.Bit(32))];
  const int index = word.color_index();
  return index == 0 ? Modified(first, 4, 0) : Modified(second, 4, (2 - index) * distance);
}

Rgb DecodeHMode(const Word& word) {
  const Rgb first = {word.Bits(62, 59), word.Bits(58, 56) << 1 | word.Bit(52),
                     word.Bit(51) << 3 | word.Bits(49, 47)};
  const Rgb second = {word.Bits(46, 43), word.Bits(42, 39), word.Bits(38, 35)};
  const int order = first >= second ? 1 : 0;
  const int distance =
      kDistances[static_cast<size_t>(word.Bit(34) << 2 | word.Bit(32) << 1 | order)];
  const int index = word.color_index();
  return Modified(index < 2 ? first : second, 4, index % 2 == 0 ? distance : -distance);
}

Rgb DecodePlanarMode(const Word& word) {
  constexpr Rgb kBits = {6, 7, 6};
  const Rgb origin = {word.Bits(62, 57), word.Bit(56) << 6 | word.Bits(54, 49),
                      word.Bit(48) << 5 | word.Bits(44, 43) << 3 | word.Bits(41, 39)};
  const Rgb horizontal = {word.Bits(38, 34) << 1 | word.Bit(32), word.Bits(31, 25),
                          word.Bits(24, 19)};
  const Rgb vertical = {word.Bits(18, 13), word.Bits(12, 6), word.Bits(5, 0)};
  Rgb color = {};
  for (size_t i = 0; i < color.size(); ++i) {
    const int start = ExtendTo8Bits(origin[i], kBits[i]);
    const int across = ExtendTo8Bits(horizontal[i], kBits[i]) - start;
    const int down = ExtendTo8Bits(vertical[i], kBits[i]) - start;
    color[i] = (word.x * across + word.y * down + 4 * start + 2) >> 2;
  }
  return color;
}

double FromByte(int value) { return std::clamp(value, 0, 255) / 255.0; }

Texel Opaque(const Rgb& color) {
  return {FromByte(color[0]), FromByte(color[1]), FromByte(color[2]), 1};
}

// Sections C.1.1 and C.1.9. With punchthrough alpha, bit 33 selects opacity instead of a mode.
Texel DecodeColor(const Word& word, bool punchthrough) {
  const bool flag = word.Bit(33) != 0;
  if (!flag && !punchthrough) {
    return Opaque(DecodeSubblocks(word, /*differential=*/false, /*opaque=*/true));
  }
  const bool t_mode = Overflows(word, 0);
  const bool h_mode = !t_mode && Overflows(word, 1);
  if (!t_mode && !h_mode && Overflows(word, 2)) return Opaque(DecodePlanarMode(word));
  if (!flag && word.color_index() == 2) return {};
  if (t_mode) return Opaque(DecodeTMode(word));
  if (h_mode) return Opaque(DecodeHMode(word));
  return Opaque(DecodeSubblocks(word, /*differential=*/true, /*opaque=*/flag));
}

int EacModifier(const Word& word) {
  const int top = 47 - 3 * word.texel();
  const auto table = static_cast<size_t>(word.Bits(51, 48));
  const int modifier = kEacModifiers[table][static_cast<size_t>(word.Bits(top - 1, top - 2))];
  return word.Bit(top) != 0 ? modifier : -1 - modifier;
}

// Section C.1.3.
double DecodeAlpha(const Word& word) {
  return FromByte(word.Bits(63, 56) + EacModifier(word) * word.Bits(55, 52));
}

// Sections C.1.5 and C.1.7.
double DecodeElevenBits(const Word& word, bool is_signed) {
  const int offset = EacModifier(word) * std::max(8 * word.Bits(55, 52), 1);
  if (!is_signed) return std::clamp(8 * word.Bits(63, 56) + 4 + offset, 0, 2047) / 2047.0;
  const int base = std::max(word.SignedBits(63, 56), -127);
  return std::clamp(8 * base + offset, -1023, 1023) / 1023.0;
}

bool HasElevenBitChannels(const Layout& layout) { return layout.color[0] == 11; }
bool HasTwoWords(const Layout& layout) { return layout.block.bytes > kWordBytes; }

uint64_t LoadBigEndian(const std::byte* bytes) {
  uint64_t value = 0;
  for (size_t i = 0; i < kWordBytes; ++i) value = value << 8 | std::to_integer<uint64_t>(bytes[i]);
  return value;
}

void StoreBigEndian(uint64_t value, std::byte* bytes) {
  for (size_t i = 0; i < kWordBytes; ++i) bytes[i] = static_cast<std::byte>(value >> (56 - 8 * i));
}

}  // namespace

Texel DecodeEtc2Texel(const Layout& layout, const std::byte* block, int x, int y) {
  const auto word = [&](size_t i) { return Word{LoadBigEndian(block + i * kWordBytes), x, y}; };
  if (HasElevenBitChannels(layout)) {
    const bool is_signed = layout.type == ComponentType::kSnorm;
    const double green = HasTwoWords(layout) ? DecodeElevenBits(word(1), is_signed) : 0;
    return {DecodeElevenBits(word(0), is_signed), green, 0, 1};
  }
  if (!HasTwoWords(layout)) return DecodeColor(word(0), /*punchthrough=*/layout.color[3] != 0);
  Texel texel = DecodeColor(word(1), /*punchthrough=*/false);
  texel[3] = DecodeAlpha(word(0));
  return texel;
}

void EncodeEtc2Zero(const Layout& layout, std::byte* block) {
  // Base 0, and index 2 throughout: a negative modifier, or with punchthrough transparent black.
  constexpr uint64_t kZeroColor = 0x0000'0000'FFFF'0000;
  // Base 0, multiplier 1, and index 0 throughout: a negative modifier.
  constexpr uint64_t kZeroUnsignedEac = 0x0010'0000'0000'0000;
  // Base 0, and index 4 of table 13 throughout: the only modifier that is 0.
  constexpr uint64_t kZeroSignedEac = 0x000D'9249'2492'4924;

  const uint64_t eac = layout.type == ComponentType::kSnorm ? kZeroSignedEac : kZeroUnsignedEac;
  if (HasTwoWords(layout)) {
    StoreBigEndian(eac, block);
    block += kWordBytes;
  }
  StoreBigEndian(HasElevenBitChannels(layout) ? eac : kZeroColor, block);
}

}  // namespace texgate
