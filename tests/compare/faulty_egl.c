// A libEGL.so with one planted fault, over the system's. It exports only the commonest functions.
//
// TEXGATE_FAULT is "CALL ERROR WHAT": when CALL raises ERROR, in hexadecimal, the library may
// "swallow" the error, "crash" or "hang"; or WHAT is another error to raise in its place.
#define _GNU_SOURCE  // NOLINT(readability-identifier-naming): the C library's.
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl32.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define EXPORT __attribute__((visibility("default")))

typedef void (*Function)(void);

static Function Real(const char* name) {
  static PFNEGLGETPROCADDRESSPROC get;
  if (get == NULL) {
    void* address = dlsym(dlopen("libEGL.so.1", RTLD_NOW), "eglGetProcAddress");
    memcpy(&get, &address, sizeof get);
  }
  return get(name);
}

static GLenum kept_error;

static GLenum GetError(void) {
  const GLenum error =
      kept_error != GL_NO_ERROR ? kept_error : ((PFNGLGETERRORPROC)Real("glGetError"))();
  kept_error = GL_NO_ERROR;
  return error;
}

static void After(const char* call) {
  const char* fault = getenv("TEXGATE_FAULT");
  char faulty_call[64];
  char what[16];
  unsigned trigger = 0;
  if (fault == NULL || sscanf(fault, "%63s %x %15s", faulty_call, &trigger, what) != 3 ||
      strcmp(call, faulty_call) != 0)
    return;
  kept_error = GetError();
  if (kept_error != trigger) return;
  if (strcmp(what, "crash") == 0) abort();
  while (strcmp(what, "hang") == 0) pause();
  kept_error = (GLenum)strtoul(what, NULL, 16);
}

// clang-format off
#define WRAPPED(X) \
  X(BindTexture, (GLenum a, GLuint b), (a, b)) \
  X(Clear, (GLbitfield a), (a)) \
  X(GenerateMipmap, (GLenum a), (a)) \
  X(PixelStorei, (GLenum a, GLint b), (a, b)) \
  X(RenderbufferStorage, (GLenum a, GLenum b, GLsizei c, GLsizei d), (a, b, c, d)) \
  X(TexParameteri, (GLenum a, GLenum b, GLint c), (a, b, c)) \
  X(TexSubImage2D, (GLenum a, GLint b, GLint c, GLint d, GLsizei e, GLsizei f, GLenum g, GLenum h, const void* i), \
    (a, b, c, d, e, f, g, h, i))
// clang-format on

// NOLINTBEGIN(bugprone-macro-parentheses): they are lists of parameters.
#define DEFINE(name, parameters, arguments)           \
  static void name parameters {                       \
    ((void(*) parameters)Real("gl" #name)) arguments; \
    After("gl" #name);                                \
  }
// NOLINTEND(bugprone-macro-parentheses)
WRAPPED(DEFINE)

// NOLINTBEGIN(readability-identifier-naming, readability-inconsistent-declaration-parameter-name):
// EGL's.
EXPORT Function eglGetProcAddress(const char* name) {
#define OFFER(call, parameters, arguments) \
  if (strcmp(name, "gl" #call) == 0) return (Function)(call);
  WRAPPED(OFFER)
  if (strcmp(name, "glGetError") == 0) return (Function)GetError;
  return name[0] == 'g' ? Real(name) : NULL;
}

EXPORT EGLDisplay eglGetDisplay(EGLNativeDisplayType native) {
  (void)native;
  return ((PFNEGLGETPLATFORMDISPLAYEXTPROC)Real("eglGetPlatformDisplayEXT"))(
      EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
}

EXPORT EGLBoolean eglInitialize(EGLDisplay display, EGLint* major, EGLint* minor) {
  return ((PFNEGLINITIALIZEPROC)Real("eglInitialize"))(display, major, minor);
}

EXPORT EGLContext eglCreateContext(EGLDisplay display, EGLConfig config, EGLContext shared,
                                   const EGLint* attributes) {
  return ((PFNEGLCREATECONTEXTPROC)Real("eglCreateContext"))(display, config, shared, attributes);
}

EXPORT EGLBoolean eglDestroyContext(EGLDisplay display, EGLContext context) {
  return ((PFNEGLDESTROYCONTEXTPROC)Real("eglDestroyContext"))(display, context);
}

EXPORT EGLBoolean eglMakeCurrent(EGLDisplay display, EGLSurface draw, EGLSurface read,
                                 EGLContext context) {
  return ((PFNEGLMAKECURRENTPROC)Real("eglMakeCurrent"))(display, draw, read, context);
}
// NOLINTEND(readability-identifier-naming, readability-inconsistent-declaration-parameter-name)
