// A hook for each function of OpenGL ES. Those of the core are exported, as libGLESv2's are.
#include <array>
#include <cstddef>
#include <type_traits>

#include "tools/watch/hook.h"

namespace texgate::watch {
namespace {

using Address = const void*;

template <typename Value>
Argument ToArgument(Value value) {
  if constexpr (std::is_pointer_v<Value>) {
    return Pointer::Raw(value);
  } else {
    return std::conditional_t<std::is_integral_v<Value>, int64_t, double>{value};
  }
}

template <typename Result, typename... Values>
[[gnu::noinline]] Result Enter(Hook& hook, const void* caller, Values... values) {
  auto* real = reinterpret_cast<Result (*)(Values...)>(RealOf(hook));
  if (real == nullptr) return Result();
  if (this_thread.current == nullptr || this_thread.inside || !IsOfInterest(hook))
    return real(values...);
  const std::array<Argument, sizeof...(Values)> arguments = {ToArgument(values)...};
  const auto pass_on = [&]() -> int64_t {
    if constexpr (std::is_void_v<Result>) {
      real(values...);
      return 0;
    } else if constexpr (std::is_pointer_v<Result>) {
      return reinterpret_cast<intptr_t>(real(values...));
    } else {
      return real(values...);
    }
  };
  const int64_t result = Intercept({hook, arguments, caller, pass_on});
  if constexpr (std::is_pointer_v<Result>) {
    return Pointer::Offset(result).address;
  } else {
    return static_cast<Result>(result);
  }
}

#define TEXGATE_EXTENSION_HOOK TEXGATE_CORE_HOOK

enum Row : size_t {
#define TEXGATE_CORE_HOOK(name, ...) kRowOf##name,
#include "tools/watch/hooks.inc"
#undef TEXGATE_CORE_HOOK
  kRows
};

#undef TEXGATE_EXTENSION_HOOK

}  // namespace

// The headers declare the same symbols with other types, so these have other names in C++.
#define TEXGATE_EXTENSION_HOOK(name, result, parameters, ...)                     \
  result HookFor##name parameters {                                               \
    return Enter<result>(GlHooks()[kRowOf##name],                                 \
                         __builtin_return_address(0) __VA_OPT__(, ) __VA_ARGS__); \
  }
#define TEXGATE_CORE_HOOK(name, result, parameters, ...)                     \
  [[gnu::visibility("default")]] result HookFor##name parameters asm(#name); \
  TEXGATE_EXTENSION_HOOK(name, result, parameters, __VA_ARGS__)
#include "tools/watch/hooks.inc"
#undef TEXGATE_CORE_HOOK
#undef TEXGATE_EXTENSION_HOOK

namespace {

// Ready before any constructor runs, since another library's may look a function up.
constinit std::array<Hook, kRows> hooks = {{
#define TEXGATE_CORE_HOOK(name, ...) {#name, [] { return reinterpret_cast<void*>(HookFor##name); }},
#define TEXGATE_EXTENSION_HOOK TEXGATE_CORE_HOOK
#include "tools/watch/hooks.inc"
}};

}  // namespace

std::span<Hook> GlHooks() { return hooks; }

}  // namespace texgate::watch
