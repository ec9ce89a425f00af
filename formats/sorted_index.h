// Looks rows of a constant table up by key, whatever order the table is written in.
#ifndef TEXGATE_FORMATS_SORTED_INDEX_H_
#define TEXGATE_FORMATS_SORTED_INDEX_H_

#include <algorithm>
#include <array>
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

template <size_t kRows>
class SortedIndex {
 public:
  template <typename Row, typename KeyOf>
  constexpr SortedIndex(const std::array<Row, kRows>& rows, KeyOf key_of) {
    for (size_t row = 0; row < kRows; ++row) entries_[row] = key_of(rows[row]) << 16U | row;
    std::sort(entries_.begin(), entries_.end());
  }

  constexpr std::optional<size_t> Find(uint64_t key) const {
    const auto found = std::lower_bound(entries_.begin(), entries_.end(), key << 16U);
    if (found == entries_.end() || *found >> 16U != key) return std::nullopt;
    return *found & UINT16_MAX;
  }

  constexpr bool keys_are_unique() const {
    return std::adjacent_find(entries_.begin(), entries_.end(), [](uint64_t a, uint64_t b) {
             return a >> 16U == b >> 16U;
           }) == entries_.end();
  }

 private:
  std::array<uint64_t, kRows> entries_ = {};  // A key, then its row in the low 16 bits.
};

}  // namespace texgate

#endif  // TEXGATE_FORMATS_SORTED_INDEX_H_
