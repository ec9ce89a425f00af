// Looks rows of a constant table up by key, whatever order the table is written in.
#ifndef TEXGATE_FORMATS_TOKEN_INDEX_H_
#define TEXGATE_FORMATS_TOKEN_INDEX_H_

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "formats/gl.h"

namespace texgate {

// Every token in the tables fits 16 bits. A wider one yields a key that no row has.
constexpr uint64_t TokenKey(GLenum first, GLenum second = 0, GLenum third = 0) {
  if ((first | second | third) > UINT16_MAX) return UINT64_MAX;
  return uint64_t{first} << 32U | uint64_t{second} << 16U | third;
}

// A hash table that is filled at compile time.
template <size_t kRows>
class TokenIndex {
 public:
  template <typename Row, typename KeyOf>
  constexpr TokenIndex(const std::array<Row, kRows>& rows, KeyOf key_of) {
    slots_.fill(kEmpty);
    for (size_t row = 0; row < kRows; ++row) {
      keys_[row] = key_of(rows[row]);
      uint8_t& slot = slots_[SlotOf(keys_[row])];
      unique_ = unique_ && slot == kEmpty;
      slot = static_cast<uint8_t>(row);
    }
  }

  constexpr std::optional<size_t> Find(uint64_t key) const {
    const uint8_t row = slots_[SlotOf(key)];
    return row == kEmpty ? std::nullopt : std::make_optional<size_t>(row);
  }

  constexpr bool keys_are_unique() const { return unique_; }

 private:
  static constexpr uint8_t kEmpty = UINT8_MAX;
  static_assert(kRows <= kEmpty);
  // So sparse that most keys are in the first slot tried.
  static constexpr size_t kSlots = std::bit_ceil(8 * kRows);

  // That which has the key, or else an empty one.
  constexpr size_t SlotOf(uint64_t key) const {
    constexpr uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
    auto slot = static_cast<size_t>(key * kGoldenRatio >> (64 - std::countr_zero(kSlots)));
    while (slots_[slot] != kEmpty && keys_[slots_[slot]] != key) slot = (slot + 1) % kSlots;
    return slot;
  }

  std::array<uint8_t, kSlots> slots_ = {};
  std::array<uint64_t, kRows> keys_ = {};
  bool unique_ = true;
};

}  // namespace texgate

#endif  // TEXGATE_FORMATS_TOKEN_INDEX_H_
