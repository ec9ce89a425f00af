// A program that links with this has an operator new that counts, and that can be made to fail.
#ifndef TEXGATE_TESTS_BACKENDS_ALLOCATION_LIMIT_H_
#define TEXGATE_TESTS_BACKENDS_ALLOCATION_LIMIT_H_

#include <cstddef>
#include <cstdint>
#include <limits>

namespace texgate {

inline constexpr int64_t kUnlimited = std::numeric_limits<int64_t>::max();

extern int64_t allocations_left;
extern size_t allocated_bytes;

}  // namespace texgate

#endif  // TEXGATE_TESTS_BACKENDS_ALLOCATION_LIMIT_H_
