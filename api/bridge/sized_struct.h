// Structs that begin with their size, from a caller built against an older or a newer header.
#ifndef TEXGATE_API_BRIDGE_SIZED_STRUCT_H_
#define TEXGATE_API_BRIDGE_SIZED_STRUCT_H_

#include <algorithm>
#include <cstddef>
#include <cstring>

namespace texgate::bridge {

// Reads just the first field, since the caller's struct may be shorter than a T.
template <typename T>
size_t SizeOf(const T* theirs) {
  static_assert(offsetof(T, size) == 0);
  size_t size = 0;
  if (theirs != nullptr) std::memcpy(&size, static_cast<const void*>(theirs), sizeof size);
  return size;
}

// A whole T, with its own size. What the caller's lacks is zero: everything, if it is null.
template <typename T>
T ReadSized(const T* theirs) {
  T whole = {};
  if (const size_t bytes = SizeOf(theirs); bytes >= sizeof whole) {
    std::memcpy(&whole, static_cast<const void*>(theirs), sizeof whole);
  } else if (bytes != 0) {
    std::memcpy(&whole, static_cast<const void*>(theirs), bytes);
  }
  whole.size = sizeof whole;
  return whole;
}

// Fills in as much as the caller's struct has room for, and zeroes what it has beyond a T. Its
// `size` stays. Returns false, and writes nothing, if it is null or has room for nothing.
template <typename T>
bool WriteSized(T whole, T* theirs) {
  const size_t size = SizeOf(theirs);
  if (size <= sizeof whole.size) return false;
  whole.size = size;
  std::memset(static_cast<void*>(theirs), 0, size);
  std::memcpy(static_cast<void*>(theirs), &whole, std::min(size, sizeof whole));
  return true;
}

}  // namespace texgate::bridge

#endif  // TEXGATE_API_BRIDGE_SIZED_STRUCT_H_
