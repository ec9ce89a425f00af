// How an exported function fails: with a value and a sentence, never an exception.
#ifndef TEXGATE_API_BRIDGE_LAST_ERROR_H_
#define TEXGATE_API_BRIDGE_LAST_ERROR_H_

#include <string_view>

#include "texgate/types.h"

namespace texgate::bridge {

// Sets what tg_last_error() returns on this thread. It allocates nothing, and so cuts a message of
// more than 4 KiB short.
void SetLastError(std::string_view message, int32_t code = TG_ERROR_INVALID) noexcept;

// Only in a catch block.
void SetLastErrorFromException() noexcept;

// Runs the body of an exported function. If that throws, sets the last error and gives `fallback`.
template <typename Body>
auto Guarded(const Body& body, decltype(body()) fallback) noexcept -> decltype(body()) {
  try {
    return body();
  } catch (...) {
    SetLastErrorFromException();
    return fallback;
  }
}

// The same, for a function that returns nothing.
template <typename Body>
void Guarded(const Body& body) noexcept {
  try {
    body();
  } catch (...) {
    SetLastErrorFromException();
  }
}

}  // namespace texgate::bridge

#endif  // TEXGATE_API_BRIDGE_LAST_ERROR_H_
