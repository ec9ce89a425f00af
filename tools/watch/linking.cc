// Finds the driver's functions, and hands out hooks to a program that looks them up.
#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <string>

#include "tools/watch/hook.h"

namespace texgate::watch {
namespace {

// Without noexcept, no call of it from dlsym could be a tail call.
using Dlsym = void* (*)(void*, const char*) noexcept;

Dlsym RealDlsym() {
  static constinit std::atomic<Dlsym> found = nullptr;
  // The first is glibc's own, and the others are libdl's on x86-64 and ARM.
  for (const char* version : {"GLIBC_2.34", "GLIBC_2.2.5", "GLIBC_2.17"}) {
    if (found.load() != nullptr) break;
    found = reinterpret_cast<Dlsym>(dlvsym(RTLD_NEXT, "dlsym", version));
  }
  return found;
}

Hook* FindHook(std::string_view name) {
  const std::span<Hook> hooks =
      name.starts_with("egl") || name.starts_with("glX") ? EglHooks() : GlHooks();
  const auto found = std::ranges::lower_bound(hooks, name, {}, &Hook::name);
  return found != hooks.end() && found->name == name ? &*found : nullptr;
}

const char* LibraryOf(const void* address) {
  Dl_info info = {};
  return dladdr(address, &info) != 0 && info.dli_fname != nullptr ? info.dli_fname : "";
}

void* InLoadedLibrary(const char* library, const char* name) {
  void* handle = dlopen(library, RTLD_LAZY | RTLD_NOLOAD);
  if (handle == nullptr) return nullptr;
  // The handle is kept, so that the library stays while the layer has a function of it.
  return RealDlsym()(handle, name);
}

// A process may have several implementations, such as ANGLE over the system's. The layer watches
// the first that is used, and knows it by its folder.
bool IsOfWatchedLibrary(const void* function) {
  static constinit std::atomic<const std::string*> watched = nullptr;
  const std::string_view path = LibraryOf(function);
  const std::string_view folder = path.substr(0, path.rfind('/') + 1);
  if (const std::string* none = watched.load(); none == nullptr)
    watched.compare_exchange_strong(none, new std::string(folder));
  return *watched.load() == folder;
}

void* Adopt(Hook& hook, void* real) {
  if (real == hook.address()) return RealOf(hook) != nullptr ? real : nullptr;
  if (void* none = nullptr; hook.real.compare_exchange_strong(none, real))
    InLoadedLibrary(LibraryOf(real), hook.name.data());
  return hook.address();
}

// Leaves no error of the layer's own for dlerror.
template <typename Find>
void* Cleanly(Find find) {
  void* found = find();
  if (found != nullptr) dlerror();
  return found;
}

[[gnu::noinline]] void* LookUp(void* handle, const char* name) noexcept {
  void* real = RealDlsym()(handle, name);
  Hook* hook = real != nullptr && !this_thread.inside ? FindHook(name) : nullptr;
  if (hook == nullptr || (real != hook->address() && !IsOfWatchedLibrary(real))) return real;
  return Cleanly([&] { return Adopt(*hook, real); });
}

}  // namespace

void* FindReal(Hook& hook) {
  void* real = RealDlsym()(RTLD_NEXT, hook.name.data());
  // A plug-in binds to the layer, though the library that it links is its own.
  for (const char* library :
       {"libGLESv2.so.2", "libEGL.so.1", "libGL.so.1", "libOpenGL.so.0", "libGLESv1_CM.so.1"}) {
    if (real == nullptr) real = Cleanly([&] { return InLoadedLibrary(library, hook.name.data()); });
  }
  if (real == nullptr) return nullptr;
  IsOfWatchedLibrary(real);
  Adopt(hook, real);
  return hook.real;
}

void* InPlaceOf(const char* name, void* real) {
  Hook* hook = real != nullptr && !this_thread.inside ? FindHook(name) : nullptr;
  return hook != nullptr ? Cleanly([&] { return Adopt(*hook, real); }) : real;
}

void* DriverFunction(const char* name) {
  Hook* hook = FindHook(name);
  if (hook != nullptr && hook->real != nullptr) return hook->real;
  const char* egl = LibraryOf(RealOf(*FindHook("eglMakeCurrent")));
  if (name[0] == 'e') return InLoadedLibrary(egl, name);
  auto* get_address =
      reinterpret_cast<void* (*)(const char*)>(InLoadedLibrary(egl, "eglGetProcAddress"));
  void* found = get_address != nullptr ? get_address(name) : nullptr;
  return found != nullptr || hook == nullptr ? found : RealOf(*hook);
}

}  // namespace texgate::watch

// glibc searches from the caller of dlsym, so for all that is not GL's this must be a tail call.
extern "C" [[gnu::visibility("default")]] void* dlsym(void* handle, const char* name) noexcept {
  const char* stem = name[0] == 'e' ? name + 1 : name;
  const bool is_gl =
      handle != RTLD_NEXT && stem[0] == 'g' && stem[1] == 'l' && stem[2] >= 'A' && stem[2] <= 'Z';
  return (is_gl ? texgate::watch::LookUp : texgate::watch::RealDlsym())(handle, name);
}
