// The functions of EGL that tell which context and surface a thread has, or that find GL's.
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <array>

#include "tools/driver/function_finder.h"
#include "tools/watch/hook.h"
#include "tools/watch/session.h"

#define TEXGATE_EXPORT extern "C" [[gnu::visibility("default")]]

// With glvnd these serve a context of EGL too, and some programs count on that.
// NOLINTBEGIN(readability-identifier-naming): GLX names them.
TEXGATE_EXPORT void* glXGetProcAddress(const char* name);
TEXGATE_EXPORT void* glXGetProcAddressARB(const char* name);
// NOLINTEND(readability-identifier-naming)

namespace texgate::watch {
namespace {

template <auto kFunction>
void* AddressOf() {
  return reinterpret_cast<void*>(kFunction);
}

enum Row : size_t {
  kBindTexImage,
  kCreateContext,
  kDestroyContext,
  kGetProcAddress,
  kMakeCurrent,
  kReleaseThread,
  kTerminate,
  kGlxGetProcAddress,
  kGlxGetProcAddressArb,
  kRows
};

constinit std::array<Hook, kRows> hooks = {{
    {"eglBindTexImage", AddressOf<eglBindTexImage>},
    {"eglCreateContext", AddressOf<eglCreateContext>},
    {"eglDestroyContext", AddressOf<eglDestroyContext>},
    {"eglGetProcAddress", AddressOf<eglGetProcAddress>},
    {"eglMakeCurrent", AddressOf<eglMakeCurrent>},
    {"eglReleaseThread", AddressOf<eglReleaseThread>},
    {"eglTerminate", AddressOf<eglTerminate>},
    {"glXGetProcAddress", AddressOf<glXGetProcAddress>},
    {"glXGetProcAddressARB", AddressOf<glXGetProcAddressARB>},
}};

template <typename Result, typename... Values>
Result PassOn(Row row, Values... values) {
  auto* real = reinterpret_cast<Result (*)(Values...)>(RealOf(hooks[row]));
  const Inside inside;
  return real != nullptr ? real(values...) : Result();
}

// Tells the session of a call that the program has made with success.
template <typename Tell>
EGLBoolean After(EGLBoolean result, Tell tell) {
  Session* session = result == EGL_TRUE && !this_thread.inside ? Session::Get() : nullptr;
  const Inside inside;
  if (session != nullptr) tell(*session);
  return result;
}

void* ProcAddress(Row row, const char* name) {
  void* real = PassOn<void*>(row, name);
  return name != nullptr ? InPlaceOf(name, real) : real;
}

driver::FunctionFinder::Address Egl(const char* name) { return {DriverFunction(name)}; }

ContextRequest RequestOf(EGLDisplay display, EGLContext shared, const EGLint* attributes) {
  const auto value_of = [attributes](EGLint name, EGLint otherwise) {
    for (const EGLint* at = attributes; at != nullptr && *at != EGL_NONE; at += 2) {
      if (*at == name) otherwise = at[1];
    }
    return otherwise;
  };
  const PFNEGLQUERYAPIPROC query_api = Egl("eglQueryAPI");
  const bool is_es = query_api != nullptr && query_api() == EGL_OPENGL_ES_API;
  const EGLint major = value_of(EGL_CONTEXT_MAJOR_VERSION, 1);
  ContextRequest request = {display, shared};
  if (is_es && major >= 2)
    request.api = driver::ApiNumbered(major, value_of(EGL_CONTEXT_MINOR_VERSION, 0));
  request.no_error = value_of(EGL_CONTEXT_OPENGL_NO_ERROR_KHR, EGL_FALSE) != EGL_FALSE;
  return request;
}

audit::Window WindowOf(EGLDisplay display, EGLSurface draw, EGLSurface read) {
  // Found once, as a program may change its context in every frame.
  static const PFNEGLQUERYSURFACEPROC kQuerySurface = Egl("eglQuerySurface");
  static const PFNEGLCHOOSECONFIGPROC kChooseConfig = Egl("eglChooseConfig");
  static const PFNEGLGETCONFIGATTRIBPROC kGetAttribute = Egl("eglGetConfigAttrib");
  static const PFNEGLGETERRORPROC kGetError = Egl("eglGetError");
  audit::Window window;
  window.surface.present = draw != EGL_NO_SURFACE;
  if (!window.surface.present || kQuerySurface == nullptr || kChooseConfig == nullptr ||
      kGetAttribute == nullptr || kGetError == nullptr)
    return window;
  std::array<EGLint, 3> by_id = {EGL_CONFIG_ID, 0, EGL_NONE};
  EGLConfig config = nullptr;
  EGLint count = 0;
  EGLint colour_space = EGL_GL_COLORSPACE_LINEAR;
  kQuerySurface(display, draw, EGL_GL_COLORSPACE, &colour_space);
  if (kQuerySurface(display, draw, EGL_CONFIG_ID, &by_id[1]) == EGL_TRUE)
    kChooseConfig(display, by_id.data(), &config, 1, &count);
  window = audit::WindowOf([&](const audit::ConfigAttribute& attribute) -> std::optional<int64_t> {
    EGLint value = 0;
    if (count != 1 || kGetAttribute(display, config, attribute.token, &value) != EGL_TRUE)
      return std::nullopt;
    return value;
  });
  kGetError();  // The program's call has left none.
  window.reads_another = read != draw;
  window.exact = window.exact && colour_space == EGL_GL_COLORSPACE_LINEAR;
  return window;
}

EGLContext CreateContext(EGLDisplay display, EGLConfig config, EGLContext shared,
                         const EGLint* attributes, const void* caller) {
  Session* session = this_thread.inside ? nullptr : Session::Get();
  if (session == nullptr)
    return PassOn<EGLContext>(kCreateContext, display, config, shared, attributes);
  const Inside inside;
  const ContextRequest request = RequestOf(display, shared, attributes);
  // The driver then fails, with the error that it gives for a version that it lacks.
  static constexpr std::array<EGLint, 5> kNoSuchVersion = {EGL_CONTEXT_MAJOR_VERSION, 3,
                                                           EGL_CONTEXT_MINOR_VERSION, 99, EGL_NONE};
  if (!session->Admits(request, caller)) attributes = kNoSuchVersion.data();
  auto* context = PassOn<EGLContext>(kCreateContext, display, config, shared, attributes);
  if (context != EGL_NO_CONTEXT) session->Add(context, request);
  return context;
}

}  // namespace

std::span<Hook> EglHooks() { return hooks; }

}  // namespace texgate::watch

namespace watch = texgate::watch;
using watch::After;
using watch::PassOn;
using watch::Session;

TEXGATE_EXPORT EGLContext eglCreateContext(EGLDisplay dpy, EGLConfig config,
                                           EGLContext share_context, const EGLint* attrib_list) {
  return watch::CreateContext(dpy, config, share_context, attrib_list, __builtin_return_address(0));
}

TEXGATE_EXPORT EGLBoolean eglMakeCurrent(EGLDisplay dpy, EGLSurface draw, EGLSurface read,
                                         EGLContext ctx) {
  return After(PassOn<EGLBoolean>(watch::kMakeCurrent, dpy, draw, read, ctx),
               [&](Session& session) {
                 session.MakeCurrent(ctx, [&] { return watch::WindowOf(dpy, draw, read); });
               });
}

TEXGATE_EXPORT EGLBoolean eglReleaseThread() {
  return After(PassOn<EGLBoolean>(watch::kReleaseThread),
               [](Session& session) { session.Release(); });
}

TEXGATE_EXPORT EGLBoolean eglDestroyContext(EGLDisplay dpy, EGLContext ctx) {
  return After(PassOn<EGLBoolean>(watch::kDestroyContext, dpy, ctx),
               [&](Session& session) { session.Destroy(dpy, ctx); });
}

TEXGATE_EXPORT EGLBoolean eglTerminate(EGLDisplay dpy) {
  return After(PassOn<EGLBoolean>(watch::kTerminate, dpy),
               [&](Session& session) { session.Destroy(dpy, EGL_NO_CONTEXT); });
}

TEXGATE_EXPORT EGLBoolean eglBindTexImage(EGLDisplay dpy, EGLSurface surface, EGLint buffer) {
  return After(PassOn<EGLBoolean>(watch::kBindTexImage, dpy, surface, buffer),
               [](Session& session) { session.DoubtBoundTexture(); });
}

TEXGATE_EXPORT __eglMustCastToProperFunctionPointerType eglGetProcAddress(const char* procname) {
  return reinterpret_cast<__eglMustCastToProperFunctionPointerType>(
      watch::ProcAddress(watch::kGetProcAddress, procname));
}

void* glXGetProcAddress(const char* name) {
  return watch::ProcAddress(watch::kGlxGetProcAddress, name);
}

void* glXGetProcAddressARB(const char* name) {
  return watch::ProcAddress(watch::kGlxGetProcAddressArb, name);
}
