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

thread_local bool lacked_room = false;
thread_local int32_t last_code = TG_ERROR_NONE;

// Of each thread's message. That is on the heap, since the library's thread-local storage has to
// fit in what the loader has to spare. A thread that is ending may have lost it already.
std::optional<pthread_key_t> Key() noexcept {
  static const std::optional<pthread_key_t> kKey = []() -> std::optional<pthread_key_t> {
    pthread_key_t key = {};
    return pthread_key_create(&key, std::free) == 0 ? std::optional(key) : std::nullopt;
  }();
  return kKey;
}

// Null if there is no memory.
char* RoomOfThread() noexcept {
  const std::optional<pthread_key_t> key = Key();
  if (!key) return nullptr;
  void* room = pthread_getspecific(*key);
  if (room == nullptr && pthread_setspecific(*key, room = std::malloc(kRoom)) != 0) {
    std::free(room);
    return nullptr;
  }
  return static_cast<char*>(room);
}

}  // namespace

void SetLastError(std::string_view message, int32_t code) noexcept {
  last_code = code;
  char* const room = RoomOfThread();
  lacked_room = room == nullptr;
  if (lacked_room) return;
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

const char* tg_last_error() {
  if (texgate::bridge::lacked_room) return "out of memory";
  const std::optional<pthread_key_t> key = texgate::bridge::Key();
  const void* room = key ? pthread_getspecific(*key) : nullptr;
  return room != nullptr ? static_cast<const char*>(room) : "";
}

int32_t tg_last_error_code() { return texgate::bridge::last_code; }
