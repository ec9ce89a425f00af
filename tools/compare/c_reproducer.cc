#include <fmt/format.h>

#include <vector>

#include "tools/compare/c_writer.h"
#include "tools/compare/model.h"
#include "tools/compare/reduction.h"
#include "tools/compare/reproducers.h"
#include "tools/translate/gl_arguments.h"
#include "tools/translate/translator.h"

namespace texgate::compare {
namespace {

constexpr const char* kStart = R"(//
// cc -std=c99 THIS.c -ldl && ./a.out [LIBRARY]
// It exits with 1, or dies, if the driver has the fault; with 0 if not; with 2 if it cannot tell.
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl32.h>
#include <GLES2/gl2ext.h>
#include <dlfcn.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef void (*Function)(void);
Function find(const char *name);
void *filler(size_t bytes);

)";

// The displays, and their order, are those of tools/driver/egl_context.cc.
constexpr const char* kEnd = R"(
// The rest only opens the driver.

static void *library;

static Function try_to_find(const char *name) {
  Function function = NULL;
  PFNEGLGETPROCADDRESSPROC get;
  void *address = dlsym(library, "eglGetProcAddress");
  memcpy(&get, &address, sizeof get);
  address = dlsym(library, name);
  if (get && !(address && name[0] == 'e')) function = get(name);
  if (!function) memcpy(&function, &address, sizeof function);
  return function;
}

Function find(const char *name) {
  Function function = try_to_find(name);
  if (function) return function;
  fprintf(stderr, "the driver has no %s\n", name);
  exit(2);
}

void *filler(size_t bytes) { return memset(malloc(bytes + 4096), 0x3C, bytes + 4096); }

#define EGL(type, name) ((PFNEGL##type##PROC)try_to_find("egl" #name))

static int has(EGLDisplay display, const char *extension) {
  const char *all = EGL(QUERYSTRING, QueryString) ? EGL(QUERYSTRING, QueryString)(display, EGL_EXTENSIONS) : NULL;
  return all && strstr(all, extension);
}

static EGLDisplay display_of(EGLenum platform, void *native, EGLint angle_device) {
  const EGLint list[] = {angle_device ? 0x3203 : EGL_NONE, 0x3450, 0x3209, angle_device, 0x348F, 0x31DD, EGL_NONE};
  if (EGL(GETPLATFORMDISPLAYEXT, GetPlatformDisplayEXT))
    return EGL(GETPLATFORMDISPLAYEXT, GetPlatformDisplayEXT)(platform, native, list);
  if (angle_device || !EGL(GETPLATFORMDISPLAY, GetPlatformDisplay)) return EGL_NO_DISPLAY;
  return EGL(GETPLATFORMDISPLAY, GetPlatformDisplay)(platform, native, NULL);
}

static EGLConfig config_of(EGLDisplay display) {
  const EGLint wanted[] = {EGL_RENDERABLE_TYPE, MAJOR > 2 ? EGL_OPENGL_ES3_BIT : EGL_OPENGL_ES2_BIT,
                           EGL_SURFACE_TYPE, WINDOW ? EGL_PBUFFER_BIT : 0, EGL_NONE};
  EGLConfig configs[1024] = {0};
  EGLint count = 0;
  if (EGL(CHOOSECONFIG, ChooseConfig)) EGL(CHOOSECONFIG, ChooseConfig)(display, wanted, configs, 1024, &count);
  for (EGLint i = 0; i < count && EGL(GETCONFIGATTRIB, GetConfigAttrib); ++i) {
    EGLint bits = 8;
    for (EGLint size = EGL_ALPHA_SIZE; size <= EGL_RED_SIZE && bits == 8; ++size)
      EGL(GETCONFIGATTRIB, GetConfigAttrib)(display, configs[i], size, &bits);
    if (bits == 8) return configs[i];
  }
  return configs[0];
}

static void try_on(EGLDisplay display) {
  if (display == EGL_NO_DISPLAY || !((PFNEGLINITIALIZEPROC)find("eglInitialize"))(display, NULL, NULL)) return;
  // ANGLE gives the very version, with only the extensions that are requested.
  const int exact = has(display, "EGL_ANGLE_create_context_extensions_enabled");
  const EGLint attributes[] = {EGL_CONTEXT_MAJOR_VERSION, MAJOR, MINOR || exact ? EGL_CONTEXT_MINOR_VERSION : EGL_NONE,
                               MINOR, exact ? 0x3483 : EGL_NONE, EGL_FALSE, 0x345F, EGL_FALSE, EGL_NONE};
  const EGLint size[] = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
  EGLConfig config = config_of(display);
  EGLContext context = ((PFNEGLCREATECONTEXTPROC)find("eglCreateContext"))(display, config, NULL, attributes);
  EGLSurface surface = WINDOW ? ((PFNEGLCREATEPBUFFERSURFACEPROC)find("eglCreatePbufferSurface"))(display, config, size) : NULL;
  if (!context || !((PFNEGLMAKECURRENTPROC)find("eglMakeCurrent"))(display, surface, surface, context)) return;
  for (int i = 0; exact && kExtensions[i]; ++i) ((void (*)(const char *))find("glRequestExtensionANGLE"))(kExtensions[i]);
  const char *all = (const char *)((const GLubyte *(*)(GLenum))find("glGetString"))(GL_EXTENSIONS);
  for (int i = 0; all && kLifting[i]; ++i) {
    const char *at = all;
    while ((at = strstr(at, kLifting[i])) && at[strlen(kLifting[i])] > ' ') ++at;
    if (at) exit((fprintf(stderr, "the driver has %s, with which the calls are right\n", kLifting[i]), 2));
  }
  const int status = test();
  fflush(stdout);
  if (try_to_find("glFinish")) find("glFinish")();
  EGL(MAKECURRENT, MakeCurrent)(display, NULL, NULL, NULL);
  if (EGL(DESTROYCONTEXT, DestroyContext)) EGL(DESTROYCONTEXT, DestroyContext)(display, context);
  exit(status);
}

int main(int argc, char **argv) {
  library = dlopen(argc > 1 ? argv[1] : LIBRARY, RTLD_NOW);
  if (!library) return fprintf(stderr, "%s\n", dlerror()), 2;
  if (has(NULL, "EGL_ANGLE_platform_angle_vulkan")) {
    try_on(display_of(0x3202, NULL, 0x3487));
    try_on(display_of(0x3202, NULL, 0x320A));
  }
  if (has(NULL, "EGL_MESA_platform_surfaceless")) try_on(display_of(0x31DD, NULL, 0));
  EGLDeviceEXT device = NULL;
  EGLint count = 0;
  if (has(NULL, "EGL_EXT_platform_device") && EGL(QUERYDEVICESEXT, QueryDevicesEXT) &&
      EGL(QUERYDEVICESEXT, QueryDevicesEXT)(1, &device, &count) && count > 0)
    try_on(display_of(EGL_PLATFORM_DEVICE_EXT, device, 0));
  if (EGL(GETDISPLAY, GetDisplay)) try_on(EGL(GETDISPLAY, GetDisplay)(EGL_DEFAULT_DISPLAY));
  try_on(display_of(0x31DD, NULL, 0));
  return fprintf(stderr, "no context of OpenGL ES %d.%d\n", MAJOR, MINOR), 2;
}
)";

std::string Settings(const Profile& profile, std::string_view library) {
  std::string extensions;
  for (const std::string& name : RequestFor(profile).extensions)
    extensions += fmt::format("\n    \"GL_{}\",", name);
  const std::string_view version = Info(profile.api()).name;  // "es3.1"
  return fmt::format(
      "\n#define LIBRARY {}\n#define MAJOR {}\n#define MINOR {}\n#define WINDOW {:d}\n"
      "static const char *const kExtensions[] = {{{} NULL}};\n",
      CString(library), version[2], version[4], profile.surface().present, extensions);
}

// The extensions that would each make the step right.
std::string Lifting(const State& state, const sequence::Step& step) {
  const Verdict verdict = sequence::Judge(state, step).verdict;
  std::string names;
  for (const ExtensionInfo& extension : kExtensions) {
    ExtensionSet more = state.caps.enabled();
    more.Add(extension.id);
    if (verdict && verdict.unmet() != nullptr && !state.Has(*verdict.unmet()) &&
        verdict.unmet()->Holds(state.caps.api(), more))
      names += fmt::format("\"GL_{}\", ", extension.name);
  }
  return fmt::format("static const char *const kLifting[] = {{{}NULL}};\n", names);
}

// Sets `found`.
void AddFinding(const Check& check, CWriter& c) {
  if (check.of != Check::Of::kOutput) {
    return c.Add(check.of == Check::Of::kResult ? "double found = result;"
                                                : "double found = glGetError();");
  }
  c.Add(fmt::format("{} element;", translate::CTypeOf(check.type)));
  c.Add(fmt::format("memcpy(&element, (char *)output + {}, sizeof element);", check.offset));
  c.Add(check.mask != 0 ? fmt::format("double found = element & 0x{:X};", check.mask)
                        : "double found = element;");
}

void AddVerdict(const Difference& difference, translate::DriverNames& names, CWriter& c) {
  const Check& check = difference.check;
  c.Add(fmt::format("puts({});", CString(fmt::format("expected: {} ({})", difference.expected,
                                                     difference.spec))));
  if (check.of == Check::Of::kSurvival) {
    c.Add("puts(\"found: the calls return\");");
    return c.Add("return 0;");
  }
  AddFinding(check, c);
  std::vector<std::string> tests;
  for (const auto& [least, most] : check.allowed) {
    if (check.names) {
      tests.push_back("found == " +
                      c.SpellName(names.ToDriver({*check.names, static_cast<GLuint>(least)})));
    } else if (check.of != Check::Of::kOutput && least == most) {
      tests.push_back(fmt::format("found == 0x{:04X}", static_cast<GLenum>(least)));
    } else {
      tests.push_back(fmt::format("(found >= {} && found <= {})", CNumber(least), CNumber(most)));
    }
  }
  c.Add(fmt::format("const int allowed = {};", fmt::join(tests, " || ")));
  c.Add(
      fmt::format(R"(printf("found: {}, which is %s\n", {}found, allowed ? "allowed" : "wrong");)",
                  check.of == Check::Of::kOutput ? "%.9g" : "0x%04X",
                  check.of == Check::Of::kOutput ? "" : "(unsigned)"));
  c.Add("return !allowed;");
}

}  // namespace

std::string ToProgram(const Reproducer& reproducer, std::string_view driver,
                      std::string_view library) {
  const auto& [lead, difference] = reproducer;
  CWriter c;
  translate::Translator translator(c);
  Model model(lead.profile);
  for (const sequence::Step& step : lead.steps) {
    translator.Play(model.state(), step);
    model.Make(sequence::BoundStep(step));
  }
  c.Make({"glGetError", ""});
  c.Add(fmt::format("// The driver goes wrong in {}.", difference.step.call->name));
  translator.Play(model.state(), difference.step);
  AddVerdict(difference, translator.names(), c);
  return fmt::format("{}{}{}\nstatic int test(void) {{\n{}}}\n{}{}", Heading(difference, driver),
                     kStart, c.Definitions(), c.statements(),
                     Settings(lead.profile, library) + Lifting(model.state(), difference.step),
                     kEnd);
}

}  // namespace texgate::compare
