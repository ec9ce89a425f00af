// The dice behind a sequence. A seed gives the same throws with every compiler and library.
#ifndef TEXGATE_TOOLS_SEQUENCE_RANDOM_H_
#define TEXGATE_TOOLS_SEQUENCE_RANDOM_H_

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <random>

namespace texgate::sequence {

class Random {
 public:
  explicit Random(uint64_t seed) : engine_(seed) {}

  uint64_t Bits() { return engine_(); }
  size_t Below(size_t limit) { return static_cast<size_t>(Bits() % limit); }
  // Both ends are included. `least` if there is nothing between.
  int32_t Between(int32_t least, int32_t most) {
    if (most <= least) return least;
    return static_cast<int32_t>(
        least + static_cast<int64_t>(Below(static_cast<size_t>(int64_t{most} - least + 1))));
  }
  bool OneIn(size_t count) { return Below(count) == 0; }

  template <typename Range>
  const auto& Pick(const Range& range) {
    return *std::next(std::begin(range), static_cast<ptrdiff_t>(Below(std::size(range))));
  }
  template <typename T>
  T Pick(std::initializer_list<T> values) {
    return values.begin()[Below(values.size())];
  }

  // Favours the start, where the tables have their commonest rows.
  template <typename Range>
  const auto& PickEarly(const Range& range) {
    return range[Below(Below(std::size(range)) + 1)];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_RANDOM_H_
