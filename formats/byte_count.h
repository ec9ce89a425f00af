// Size arithmetic that cannot overflow.
#ifndef TEXGATE_FORMATS_BYTE_COUNT_H_
#define TEXGATE_FORMATS_BYTE_COUNT_H_

#include <cstddef>
#include <cstdint>
#include <limits>

namespace texgate {

// A non-negative count that sticks at kTooLarge, which no memory can hold.
class ByteCount {
 public:
  static constexpr int64_t kTooLarge = std::numeric_limits<ptrdiff_t>::max();

  constexpr ByteCount() = default;
  // Implicit, so that formulas read as the specification writes them.
  constexpr ByteCount(int64_t value)  // NOLINT(google-explicit-constructor)
      : value_(value < 0 || value > kTooLarge ? kTooLarge : value) {}

  constexpr int64_t value() const { return value_; }
  constexpr size_t size() const { return static_cast<size_t>(value_); }
  constexpr bool too_large() const { return value_ == kTooLarge; }

  constexpr ByteCount RoundedUpTo(int64_t power_of_two) const {
    return *this + (-value_ & (power_of_two - 1));
  }

  friend constexpr ByteCount operator+(ByteCount left, ByteCount right) {
    int64_t sum = 0;
    return __builtin_add_overflow(left.value_, right.value_, &sum) ? kTooLarge : sum;
  }
  friend constexpr ByteCount operator*(ByteCount left, ByteCount right) {
    int64_t product = 0;
    return __builtin_mul_overflow(left.value_, right.value_, &product) ? kTooLarge : product;
  }

 private:
  int64_t value_ = 0;
};

}  // namespace texgate

#endif  // TEXGATE_FORMATS_BYTE_COUNT_H_
