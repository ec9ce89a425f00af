#include "api/bridge/last_error.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <exception>
#include <new>

#include "texgate/types.h"

namespace texgate::bridge {
namespace {

thread_local std::array<char, 4096> last_error = {};
thread_local int32_t last_code = TG_ERROR_NONE;

}  // namespace

void SetLastError(std::string_view message, int32_t code) noexcept {
  last_code = code;
  constexpr std::string_view kCut = "...";
  const size_t length = std::min(message.size(), last_error.size() - 1);
  // The message may be a part of the last one.
  if (length != 0) std::memmove(last_error.data(), message.data(), length);
  if (length < message.size()) kCut.copy(&last_error[length - kCut.size()], kCut.size());
  last_error[length] = '\0';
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

const char* tg_last_error() { return texgate::bridge::last_error.data(); }

int32_t tg_last_error_code() { return texgate::bridge::last_code; }
