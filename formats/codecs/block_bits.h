// The fields of a compressed block, counted from the lowest bit of its first byte.
#ifndef TEXGATE_FORMATS_CODECS_BLOCK_BITS_H_
#define TEXGATE_FORMATS_CODECS_BLOCK_BITS_H_

#include <cstddef>
#include <cstdint>

namespace texgate {

// A field has at most 24 bits.
inline int BitsAt(const std::byte* block, int position, int count) {
  if (count == 0) return 0;
  uint32_t window = 0;
  for (int byte = (position + count - 1) / 8; byte >= position / 8; --byte) {
    window = window << 8 | std::to_integer<uint32_t>(block[byte]);
  }
  return static_cast<int>((window >> (position % 8)) & ((1U << count) - 1));
}

constexpr int SignExtend(int value, int bits) {
  const int sign = 1 << (bits - 1);
  return ((value & (2 * sign - 1)) ^ sign) - sign;
}

class BitReader {
 public:
  explicit BitReader(const std::byte* block, int position = 0)
      : block_(block), position_(position) {}

  int position() const { return position_; }
  int Take(int count) {
    position_ += count;
    return BitsAt(block_, position_ - count, count);
  }

 private:
  const std::byte* block_;
  int position_;
};

class BitWriter {
 public:
  explicit BitWriter(std::byte* block) : block_(block) {}

  // Appends the low bits of the value.
  void Put(int value, int count) {
    for (int bit = 0; bit < count; ++bit, ++position_) {
      std::byte& byte = block_[position_ / 8];
      if (position_ % 8 == 0) byte = {};
      byte |= static_cast<std::byte>(((value >> bit) & 1) << (position_ % 8));
    }
  }

 private:
  std::byte* block_;
  int position_ = 0;
};

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_BLOCK_BITS_H_
