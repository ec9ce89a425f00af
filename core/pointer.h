// Pointer arguments, with whatever the caller knows about the memory behind them.
#ifndef TEXGATE_CORE_POINTER_H_
#define TEXGATE_CORE_POINTER_H_

#include <cstddef>
#include <cstdint>

#include "formats/byte_count.h"

namespace texgate {

// What a number stands for.
enum class Meaning : uint8_t {
  kNumber,
  kToken,
  kError,  // A token, where zero is GL_NO_ERROR.
  kBits,
  kBoolean,
  kTexture,
  kSampler,
  kRenderbuffer,
  kFramebuffer,
  kBuffer,
  kImageObject,     // A texture or a renderbuffer, as the next argument, a target, says.
  kLabelledObject,  // Of the kind that the argument before it, an identifier, says.
  kPixels,          // Elements of the call's `type`.
  kBytes,
  kText,  // Ends at a null character.
  kAddress,
};

// Where in its output, or in the pack buffer, a call wrote: `rows` runs of `row_bytes`, the first
// at `offset`.
struct Written {
  Meaning meaning = Meaning::kNumber;
  int64_t offset = 0;
  int64_t rows = 0;
  int64_t row_bytes = 0;
  int64_t row_pitch = 0;
};

struct Pointer {
  enum class Kind : uint8_t {
    kRaw,     // As C passes it: an offset if a pixel buffer is bound, else trusted memory or null.
    kClient,  // Memory of a known size, as WebGL and scripts pass it.
    kOffset,  // Known to be an offset, and not zero.
  };

  static Pointer Raw(const void* address) { return {const_cast<void*>(address)}; }
  // `address` is not null, even if `bytes` is zero.
  static Pointer Client(void* address, int64_t bytes) { return {address, Kind::kClient, bytes}; }
  static Pointer Offset(int64_t offset) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): GL passes offsets as pointers.
    return {reinterpret_cast<void*>(offset), offset == 0 ? Kind::kRaw : Kind::kOffset};
  }

  bool null() const { return address == nullptr; }
  int64_t offset() const { return reinterpret_cast<intptr_t>(address); }

  // The bytes that may be touched when it is taken as client memory.
  int64_t room() const { return null() || kind == Kind::kOffset ? 0 : size; }

  void* address = nullptr;
  Kind kind = Kind::kRaw;
  int64_t size = ByteCount::kTooLarge;
  Written* written = nullptr;  // Filled in by a call that writes here, if not null.
};

// A pointer that only names something, such as an EGL image. `T` is its type in C.
template <typename T>
struct Handle {
  int64_t value = 0;

  // NOLINTNEXTLINE(performance-no-int-to-ptr): it was a pointer.
  T pointer() const { return reinterpret_cast<T>(value); }
};

// A `const T*` and a `T*` parameter of GL.
template <typename T>
struct In : Pointer {
  const T* data() const { return static_cast<const T*>(address); }
};

template <typename T>
struct Out : Pointer {
  T* data() const { return static_cast<T*>(address); }

  void NoteWritten(Meaning meaning, size_t count) const {
    const auto bytes = static_cast<int64_t>(count * sizeof(T));
    if (written != nullptr) *written = {meaning, 0, 1, bytes, bytes};
  }
};

}  // namespace texgate

#endif  // TEXGATE_CORE_POINTER_H_
