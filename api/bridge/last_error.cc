#include "api/bridge/last_error.h"

#include <pthread.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <new>
#include <optional>

#include "texgate/types.h"

namespace texgate::bridge {
namespace {

constexpr size_t kRoom = 4096;

thread_local const char* last_error = "";
thread_local int32_t last_code = TG_ERROR_NONE;

// Null if there is no memory. It is on the heap, since the library's thread-local storage has to
// fit in what the loader has to spare.
char* RoomOfThread() noexcept {
  static const std::optional<pthread_key_t> kKey = []() -> std::optional<pthread_key_t> {
    pthread_key_t key = {};
    return pthread_key_create(&key, std::free) == 0 ? std::optional(key) : std::nullopt;
  }();
  if (!kKey) return nullptr;
  void* room = pthread_getspecific(*kKey);
  if (room == nullptr && pthread_setspecific(*kKey, room = std::malloc(kRoom)) != 0) {
    std::free(room);
    return nullptr;
  }
  return static_cast<char*>(room);
}

}  // namespace

void SetLastError(std::string_view message, int32_t code) noexcept {
  last_code = code;
  char* const room = RoomOfThread();
  last_error = room != nullptr ? room : "out of memory";
  if (room == nullptr) return;
  constexpr std::string_view kCut = "...";
  const size_t length = std::min(message.size(), kRoom - 1);
  // The message may be a part of the last one.
  if (length != 0) std::memmove(room, message.data(), length);
  if (length < message.size()) kCut.copy(room + length - kCut.size(), kCut.size());
  room[length] = '\0';
}

void SetLastErrorFromException() noexcept {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    SetLastError("out of memory", TG_ERROR_OUT_OF_MEMORY);
  } catch (const std::exception& exception) {
    SetLastError(exception.what());
  } catch (...) {
    SetLastError("a function of the host's threw an exception");
  }
}

}  // namespace texgate::bridge

const char* tg_last_error() { return texgate::bridge::last_error; }

int32_t tg_last_error_code() { return texgate::bridge::last_code; }
