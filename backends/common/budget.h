// Counts the bytes that images and buffers are entitled to.
#ifndef TEXGATE_BACKENDS_COMMON_BUDGET_H_
#define TEXGATE_BACKENDS_COMMON_BUDGET_H_

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>

#include "core/backend.h"
#include "formats/byte_count.h"

namespace texgate {

// One owner's share of a budget, given back when it is destroyed.
class Account {
 public:
  // The first account of a new budget.
  explicit Account(int64_t budget)
      : unused_(std::make_shared<int64_t>(std::max<int64_t>(budget, 0))) {}
  Account(const Account&) = delete;
  Account& operator=(const Account&) = delete;
  ~Account() { Release(bytes_); }

  // An empty account on the same budget.
  Account Open() const { return Account(unused_); }

  int64_t bytes() const { return bytes_; }

  // Whether `needed` bytes fit once `freed` bytes have been released.
  Status Check(ByteCount needed, int64_t freed) const {
    const int64_t available = *unused_ + freed;
    if (!needed.too_large() && needed.value() <= available) return {};
    return Status::OutOfMemory(needed.value(), available);
  }

  void Charge(int64_t bytes) {
    bytes_ += bytes;
    *unused_ -= bytes;
  }
  void Release(int64_t bytes) { Charge(-bytes); }

 private:
  explicit Account(std::shared_ptr<int64_t> unused) : unused_(std::move(unused)) {}

  std::shared_ptr<int64_t> unused_;
  int64_t bytes_ = 0;
};

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_COMMON_BUDGET_H_
