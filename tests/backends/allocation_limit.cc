#include "tests/backends/allocation_limit.h"

#include <cstdlib>
#include <new>

namespace texgate {

int64_t allocations_left = kUnlimited;
size_t allocated_bytes = 0;

}  // namespace texgate

// Not inlined, or GCC takes the call of free for a mismatch with new.
[[gnu::noinline]] void* operator new(size_t bytes) {
  if (texgate::allocations_left == 0) throw std::bad_alloc();
  --texgate::allocations_left;
  texgate::allocated_bytes += bytes;
  void* const memory = std::malloc(bytes);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, size_t /*bytes*/) noexcept {
  std::free(memory);
}
