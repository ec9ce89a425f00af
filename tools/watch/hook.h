// The functions of GL and EGL that the layer stands in front of.
#ifndef TEXGATE_TOOLS_WATCH_HOOK_H_
#define TEXGATE_TOOLS_WATCH_HOOK_H_

#include <absl/functional/function_ref.h>

#include <atomic>
#include <cstdint>
#include <span>
#include <string_view>

#include "api/call.h"

namespace texgate::watch {

class WatchedContext;

struct Hook {
  std::string_view name;  // Also a C string.
  void* (*address)();
  std::atomic<void*> real = nullptr;
};

// Each is sorted by name.
std::span<Hook> GlHooks();
std::span<Hook> EglHooks();

// The driver's function behind a hook; null if it has none.
void* FindReal(Hook& hook);
inline void* RealOf(Hook& hook) {
  void* real = hook.real.load(std::memory_order_acquire);
  return real != nullptr ? real : FindReal(hook);
}

// What to give a program for which eglGetProcAddress has found `real`.
void* InPlaceOf(const char* name, void* real);

// A function of the EGL library whose contexts are watched, or of its GL, for the layer's own use.
void* DriverFunction(const char* name);

struct ThreadState {
  WatchedContext* current;
  bool inside;  // Of a call. A driver may call its own functions, and those are not the program's.
};

[[gnu::tls_model("initial-exec")]] inline constinit thread_local ThreadState this_thread = {};

class Inside {
 public:
  Inside() { this_thread.inside = true; }
  Inside(const Inside&) = delete;
  Inside& operator=(const Inside&) = delete;
  ~Inside() { this_thread.inside = was_; }

 private:
  bool was_ = this_thread.inside;
};

struct GlCall {
  const Hook& hook;
  Arguments arguments;
  const void* caller;
  absl::FunctionRef<int64_t()> pass_on;  // To the driver. Returns what that does.
};

// Whether the layer has any use for the call. Only for a thread that has a watched context.
bool IsOfInterest(const Hook& hook);
int64_t Intercept(const GlCall& call);

}  // namespace texgate::watch

#endif  // TEXGATE_TOOLS_WATCH_HOOK_H_
