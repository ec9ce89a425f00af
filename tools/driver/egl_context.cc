#include "tools/driver/egl_context.h"

#define EGL_EGL_PROTOTYPES 0
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <absl/strings/match.h>
#include <dlfcn.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "tools/script/problem.h"

namespace texgate::driver {
namespace {

// From EGL_ANGLE_platform_angle and its companions, which Khronos's headers lack.
constexpr EGLenum kAnglePlatform = 0x3202;
constexpr EGLint kAngleBackend = 0x3203;
constexpr EGLint kAngleVulkan = 0x3450;
constexpr EGLint kAngleDevice = 0x3209;
constexpr EGLint kAngleHardware = 0x320A;
constexpr EGLint kAngleSwiftShader = 0x3487;
constexpr EGLint kAngleNativePlatform = 0x348F;

struct EglFunctions {
  FunctionFinder find;
  PFNEGLGETPROCADDRESSPROC get_proc_address = find.Required("eglGetProcAddress");
  PFNEGLBINDAPIPROC bind_api = find.Required("eglBindAPI");
  PFNEGLCHOOSECONFIGPROC choose_config = find.Required("eglChooseConfig");
  PFNEGLCREATECONTEXTPROC create_context = find.Required("eglCreateContext");
  PFNEGLCREATEPBUFFERSURFACEPROC create_pbuffer = find.Required("eglCreatePbufferSurface");
  PFNEGLDESTROYCONTEXTPROC destroy_context = find.Required("eglDestroyContext");
  PFNEGLDESTROYSURFACEPROC destroy_surface = find.Required("eglDestroySurface");
  PFNEGLGETCONFIGATTRIBPROC get_config_attrib = find.Required("eglGetConfigAttrib");
  PFNEGLGETCURRENTCONTEXTPROC get_current_context = find.Required("eglGetCurrentContext");
  PFNEGLGETDISPLAYPROC get_display = find.Required("eglGetDisplay");
  PFNEGLGETERRORPROC get_error = find.Required("eglGetError");
  PFNEGLINITIALIZEPROC initialize = find.Required("eglInitialize");
  PFNEGLMAKECURRENTPROC make_current = find.Required("eglMakeCurrent");
  PFNEGLQUERYSTRINGPROC query_string = find.Required("eglQueryString");
};

struct Platform {
  const char* name;
  EGLenum token = EGL_NONE;  // None for the default display.
  void* native_display = nullptr;
  std::vector<EGLint> attributes = {EGL_NONE};
};

Platform Angle(const char* name, EGLint device) {
  return {name,
          kAnglePlatform,
          nullptr,
          {kAngleBackend, kAngleVulkan, kAngleDevice, device, kAngleNativePlatform,
           EGL_PLATFORM_SURFACELESS_MESA, EGL_NONE}};
}

// Those that need no window system come first.
std::vector<Platform> PlatformsOf(const EglFunctions& egl) {
  const char* extensions = egl.query_string(EGL_NO_DISPLAY, EGL_EXTENSIONS);
  const auto has = [&](const char* name) {
    return extensions != nullptr &&
           absl::StrContains(fmt::format(" {} ", extensions), fmt::format(" {} ", name));
  };
  std::vector<Platform> platforms;
  if (has("EGL_ANGLE_platform_angle_vulkan")) {
    platforms.push_back(Angle("ANGLE on Vulkan", kAngleHardware));
    platforms.push_back(Angle("ANGLE on SwiftShader", kAngleSwiftShader));
  }
  if (has("EGL_MESA_platform_surfaceless"))
    platforms.push_back({"surfaceless", EGL_PLATFORM_SURFACELESS_MESA});
  if (has("EGL_EXT_platform_device")) {
    const auto query =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(egl.get_proc_address("eglQueryDevicesEXT"));
    EGLDeviceEXT device = nullptr;
    EGLint count = 0;
    if (query != nullptr && query(1, &device, &count) && count > 0)
      platforms.push_back({"device", EGL_PLATFORM_DEVICE_EXT, device});
  }
  platforms.push_back({"default"});
  return platforms;
}

EGLDisplay DisplayOf(const EglFunctions& egl, const Platform& platform) {
  if (platform.token == EGL_NONE) return egl.get_display(EGL_DEFAULT_DISPLAY);
  const auto get = reinterpret_cast<PFNEGLGETPLATFORMDISPLAYEXTPROC>(
      egl.get_proc_address("eglGetPlatformDisplayEXT"));
  return get != nullptr ? get(platform.token, platform.native_display, platform.attributes.data())
                        : EGL_NO_DISPLAY;
}

// The display is never terminated: all contexts of the process share it.
class Context : public EglContext {
 public:
  explicit Context(EglFunctions egl) : egl_(std::move(egl)) {}
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context() override { Release(); }

  // Returns what went wrong; empty if the context is now current.
  std::string Start(const Platform& platform) {
    platform_ = platform.name;
    display_ = DisplayOf(egl_, platform);
    if (display_ == EGL_NO_DISPLAY) return "there is no such display";
    if (!egl_.initialize(display_, nullptr, nullptr))
      return fmt::format("eglInitialize fails with error {:#x}", egl_.get_error());
    if (egl_.bind_api(EGL_OPENGL_ES_API)) {
      for (const auto& [major, minor] : {std::pair(3, 2), {3, 1}, {3, 0}, {2, 0}}) {
        if (Create(major, minor, EGL_PBUFFER_BIT) || Create(major, minor, 0)) return "";
      }
    }
    return "it has no context of OpenGL ES 2.0 or later";
  }

  Lookup lookup() const override {
    return [egl = egl_](const char* name) {
      void* address = reinterpret_cast<void*>(egl.get_proc_address(name));
      // Before EGL 1.5, core functions may be found only among the library's own symbols.
      return address != nullptr ? address : egl.find.Optional(name).value;
    };
  }
  std::string platform() const override { return platform_; }
  bool has_surface() const override { return surface_ != EGL_NO_SURFACE; }

 private:
  EGLConfig ChooseConfig(EGLint renderable_type, EGLint surface_type) const {
    const std::array wanted = {EGL_RENDERABLE_TYPE, renderable_type, EGL_SURFACE_TYPE, surface_type,
                               EGL_NONE};
    std::vector<EGLConfig> configs(1024);
    EGLint count = 0;
    if (!egl_.choose_config(display_, wanted.data(), configs.data(),
                            static_cast<EGLint>(configs.size()), &count) ||
        count <= 0) {
      return nullptr;
    }
    configs.resize(static_cast<size_t>(count));
    const auto rgba8 = std::find_if(configs.begin(), configs.end(), [&](EGLConfig config) {
      for (const EGLint component : {EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE}) {
        EGLint bits = 0;
        if (!egl_.get_config_attrib(display_, config, component, &bits) || bits != 8) return false;
      }
      return true;
    });
    return rgba8 != configs.end() ? *rgba8 : configs.front();
  }

  bool Create(EGLint major, EGLint minor, EGLint surface_type) {
    EGLConfig config =
        ChooseConfig(major >= 3 ? EGL_OPENGL_ES3_BIT : EGL_OPENGL_ES2_BIT, surface_type);
    if (config == nullptr) return false;
    // EGL 1.4 knows no minor version, so the list ends early where none is needed.
    const std::array version = {EGL_CONTEXT_MAJOR_VERSION, major,
                                minor != 0 ? EGL_CONTEXT_MINOR_VERSION : EGL_NONE, minor, EGL_NONE};
    context_ = egl_.create_context(display_, config, EGL_NO_CONTEXT, version.data());
    if (context_ == EGL_NO_CONTEXT) return false;
    const std::array size = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
    if (surface_type != 0) surface_ = egl_.create_pbuffer(display_, config, size.data());
    if (egl_.make_current(display_, surface_, surface_, context_)) return true;
    Release();
    return false;
  }

  void Release() {
    if (context_ == EGL_NO_CONTEXT) return;
    if (egl_.get_current_context() == context_)
      egl_.make_current(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    if (has_surface()) egl_.destroy_surface(display_, std::exchange(surface_, EGL_NO_SURFACE));
    egl_.destroy_context(display_, std::exchange(context_, EGL_NO_CONTEXT));
  }

  EglFunctions egl_;
  std::string platform_;
  EGLDisplay display_ = EGL_NO_DISPLAY;
  EGLContext context_ = EGL_NO_CONTEXT;
  EGLSurface surface_ = EGL_NO_SURFACE;
};

}  // namespace

std::variant<std::unique_ptr<EglContext>, Failure> EglContext::Open(const std::string& library) {
  // dlopen would take an empty name for the program itself.
  if (library.empty()) return Failure{"the name of the EGL library is empty"};
  const std::string name = script::Printable(library);
  // It stays loaded, since drivers leave threads and exit handlers behind.
  void* handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) {
    return Failure{
        fmt::format("cannot load the EGL library '{}': {}", name, script::Printable(dlerror()))};
  }
  const EglFunctions egl = {
      FunctionFinder([handle](const char* symbol) { return dlsym(handle, symbol); })};
  if (!egl.find.missing().empty()) {
    return Failure{
        fmt::format("'{}' is not an EGL library: it has no {}", name, egl.find.missing())};
  }
  std::string attempts;
  for (const Platform& platform : PlatformsOf(egl)) {
    auto context = std::make_unique<Context>(egl);
    const std::string problem = context->Start(platform);
    if (problem.empty()) return context;
    attempts += fmt::format("\n  {} display: {}", platform.name, problem);
  }
  return Failure{fmt::format("'{}' finds no OpenGL ES driver:{}", name, attempts)};
}

}  // namespace texgate::driver
