#include "tools/driver/egl_context.h"

#define EGL_EGL_PROTOTYPES 0
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <absl/strings/match.h>
#include <dlfcn.h>
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <sstream>
#include <utility>
#include <vector>

#include "formats/gl.h"
#include "formats/text.h"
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
// From EGL_ANGLE_create_context_backwards_compatible, _extensions_enabled and
// GL_ANGLE_request_extension.
constexpr EGLint kAngleLaterVersions = 0x3483;
constexpr EGLint kAngleExtensionsEnabled = 0x345F;
constexpr GLenum kAngleRequestable = 0x93A8;

// A thin library, such as a shim or a young driver, may have no more than those that are required.
struct EglFunctions {
  EGLint Error() const { return get_error != nullptr ? get_error() : EGL_SUCCESS; }

  bool Has(EGLDisplay display, const char* extension) const {
    const char* all = query_string != nullptr ? query_string(display, EGL_EXTENSIONS) : nullptr;
    return all != nullptr &&
           absl::StrContains(fmt::format(" {} ", all), fmt::format(" {} ", extension));
  }

  FunctionFinder find;
  PFNEGLGETPROCADDRESSPROC get_proc_address = find.Required("eglGetProcAddress");
  PFNEGLCREATECONTEXTPROC create_context = find.Required("eglCreateContext");
  PFNEGLINITIALIZEPROC initialize = find.Required("eglInitialize");
  PFNEGLMAKECURRENTPROC make_current = find.Required("eglMakeCurrent");
  PFNEGLBINDAPIPROC bind_api = find.Optional("eglBindAPI");
  PFNEGLCHOOSECONFIGPROC choose_config = find.Optional("eglChooseConfig");
  PFNEGLCREATEPBUFFERSURFACEPROC create_pbuffer = find.Optional("eglCreatePbufferSurface");
  PFNEGLDESTROYCONTEXTPROC destroy_context = find.Optional("eglDestroyContext");
  PFNEGLDESTROYSURFACEPROC destroy_surface = find.Optional("eglDestroySurface");
  PFNEGLGETCONFIGATTRIBPROC get_config_attrib = find.Optional("eglGetConfigAttrib");
  PFNEGLGETCURRENTCONTEXTPROC get_current_context = find.Optional("eglGetCurrentContext");
  PFNEGLGETDISPLAYPROC get_display = find.Optional("eglGetDisplay");
  PFNEGLGETERRORPROC get_error = find.Optional("eglGetError");
  PFNEGLGETPLATFORMDISPLAYPROC get_platform_display = find.Optional("eglGetPlatformDisplay");
  PFNEGLGETPLATFORMDISPLAYEXTPROC get_platform_display_ext =
      find.Optional("eglGetPlatformDisplayEXT");
  PFNEGLQUERYSTRINGPROC query_string = find.Optional("eglQueryString");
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
std::vector<Platform> PlatformsOf(const EglFunctions& egl, const ContextRequest& request) {
  const auto has = [&](const char* name) { return egl.Has(EGL_NO_DISPLAY, name); };
  std::vector<Platform> platforms;
  if (has("EGL_ANGLE_platform_angle_vulkan")) {
    platforms.push_back(Angle("ANGLE on Vulkan", kAngleHardware));
    platforms.push_back(Angle("ANGLE on SwiftShader", kAngleSwiftShader));
    if (request.swiftshader_first) std::swap(platforms[0], platforms[1]);
  }
  const Platform surfaceless = {"surfaceless", EGL_PLATFORM_SURFACELESS_MESA};
  if (has("EGL_MESA_platform_surfaceless")) platforms.push_back(surfaceless);
  if (has("EGL_EXT_platform_device")) {
    const auto query =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(egl.get_proc_address("eglQueryDevicesEXT"));
    EGLDeviceEXT device = nullptr;
    EGLint count = 0;
    if (query != nullptr && query(1, &device, &count) && count > 0)
      platforms.push_back({"device", EGL_PLATFORM_DEVICE_EXT, device});
  }
  platforms.push_back({"default"});
  // The library may have it, and no way to say so.
  if (!has("EGL_MESA_platform_surfaceless")) platforms.push_back(surfaceless);
  return platforms;
}

EGLDisplay DisplayOf(const EglFunctions& egl, const Platform& platform) {
  if (platform.token == EGL_NONE)
    return egl.get_display != nullptr ? egl.get_display(EGL_DEFAULT_DISPLAY) : EGL_NO_DISPLAY;
  if (egl.get_platform_display_ext != nullptr) {
    return egl.get_platform_display_ext(platform.token, platform.native_display,
                                        platform.attributes.data());
  }
  if (egl.get_platform_display == nullptr) return EGL_NO_DISPLAY;
  const std::vector<EGLAttrib> attributes(platform.attributes.begin(), platform.attributes.end());
  return egl.get_platform_display(platform.token, platform.native_display, attributes.data());
}

// The library's own symbols first, then what its eglGetProcAddress has.
Lookup SymbolsOf(void* library) {
  const auto get = reinterpret_cast<PFNEGLGETPROCADDRESSPROC>(dlsym(library, "eglGetProcAddress"));
  return [library, get](const char* name) {
    void* address = dlsym(library, name);
    return address != nullptr || get == nullptr ? address : reinterpret_cast<void*>(get(name));
  };
}

// The display is never terminated: all contexts of the process share it.
class Context : public EglContext {
 public:
  explicit Context(EglFunctions egl) : egl_(std::move(egl)) {}
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context() override { Release(); }

  // Returns what went wrong; empty if the context is now current.
  std::string Start(const Platform& platform, const ContextRequest& request) {
    platform_ = platform.name;
    display_ = DisplayOf(egl_, platform);
    if (display_ == EGL_NO_DISPLAY) return "there is no such display";
    if (!egl_.initialize(display_, nullptr, nullptr))
      return fmt::format("eglInitialize fails with error {:#x}", egl_.Error());
    const bool exact = request.api &&
                       egl_.Has(display_, "EGL_ANGLE_create_context_backwards_compatible") &&
                       egl_.Has(display_, "EGL_ANGLE_create_context_extensions_enabled");
    if (egl_.bind_api == nullptr || egl_.bind_api(EGL_OPENGL_ES_API)) {
      for (const Api api : {Api::kEs32, Api::kEs31, Api::kEs30, Api::kEs20}) {
        if (api != request.api.value_or(api)) continue;
        if (!Create(api, exact, request.no_error, EGL_PBUFFER_BIT) &&
            !Create(api, exact, request.no_error, 0))
          continue;
        if (exact) RequestExtensions(request.extensions);
        return "";
      }
    }
    return fmt::format("it has no context of {} or later",
                       Info(request.api.value_or(Api::kEs20)).title);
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
  std::vector<std::string> requestable_extensions() const override { return requestable_; }

 private:
  EGLConfig ChooseConfig(EGLint renderable_type, EGLint surface_type) const {
    const std::array wanted = {EGL_RENDERABLE_TYPE, renderable_type, EGL_SURFACE_TYPE, surface_type,
                               EGL_NONE};
    std::vector<EGLConfig> configs(1024);
    EGLint count = 0;
    if (egl_.choose_config == nullptr ||
        !egl_.choose_config(display_, wanted.data(), configs.data(),
                            static_cast<EGLint>(configs.size()), &count) ||
        count <= 0) {
      return nullptr;
    }
    configs.resize(static_cast<size_t>(count));
    if (egl_.get_config_attrib == nullptr) return configs.front();
    const auto rgba8 = std::find_if(configs.begin(), configs.end(), [&](EGLConfig config) {
      for (const EGLint component : {EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE}) {
        EGLint bits = 0;
        if (!egl_.get_config_attrib(display_, config, component, &bits) || bits != 8) return false;
      }
      return true;
    });
    return rgba8 != configs.end() ? *rgba8 : configs.front();
  }

  bool Create(Api api, bool exact, bool no_error, EGLint surface_type) {
    const std::string_view version = Info(api).name;  // "es3.1"
    const EGLint major = version[2] - '0';
    const EGLint minor = version[4] - '0';
    EGLConfig config =
        ChooseConfig(major >= 3 ? EGL_OPENGL_ES3_BIT : EGL_OPENGL_ES2_BIT, surface_type);
    // A context with no surface may do without a config: EGL_KHR_no_config_context.
    if (surface_type != 0 && (config == nullptr || egl_.create_pbuffer == nullptr)) return false;
    std::vector<EGLint> attributes = {EGL_CONTEXT_MAJOR_VERSION, major};
    // EGL 1.4 knows no minor version.
    if (minor != 0) attributes.insert(attributes.end(), {EGL_CONTEXT_MINOR_VERSION, minor});
    if (exact) {
      attributes.insert(attributes.end(),
                        {kAngleLaterVersions, EGL_FALSE, kAngleExtensionsEnabled, EGL_FALSE});
    }
    if (no_error) attributes.insert(attributes.end(), {EGL_CONTEXT_OPENGL_NO_ERROR_KHR, EGL_TRUE});
    attributes.push_back(EGL_NONE);
    context_ = egl_.create_context(display_, config, EGL_NO_CONTEXT, attributes.data());
    if (context_ == EGL_NO_CONTEXT) return false;
    const std::array size = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
    if (surface_type != 0) surface_ = egl_.create_pbuffer(display_, config, size.data());
    if (egl_.make_current(display_, surface_, surface_, context_)) return true;
    Release();
    return false;
  }

  void RequestExtensions(const std::vector<std::string>& wanted) {
    const FunctionFinder gl(lookup());
    const PFNGLGETSTRINGPROC get_string = gl.Optional("glGetString");
    void (*const request)(const GLchar*) = gl.Optional("glRequestExtensionANGLE");
    if (get_string == nullptr || request == nullptr) return;
    const GLubyte* listed = get_string(kAngleRequestable);
    std::istringstream names(listed != nullptr ? reinterpret_cast<const char*>(listed) : "");
    for (std::string name; names >> name;) {
      requestable_.emplace_back(WithoutGlPrefix(name));
      if (std::find(wanted.begin(), wanted.end(), requestable_.back()) != wanted.end())
        request(name.c_str());
    }
  }

  void Release() {
    if (context_ == EGL_NO_CONTEXT) return;
    if (egl_.get_current_context == nullptr || egl_.get_current_context() == context_)
      egl_.make_current(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    if (has_surface() && egl_.destroy_surface != nullptr) egl_.destroy_surface(display_, surface_);
    if (egl_.destroy_context != nullptr) egl_.destroy_context(display_, context_);
    surface_ = EGL_NO_SURFACE;
    context_ = EGL_NO_CONTEXT;
  }

  EglFunctions egl_;
  std::string platform_;
  std::vector<std::string> requestable_;
  EGLDisplay display_ = EGL_NO_DISPLAY;
  EGLContext context_ = EGL_NO_CONTEXT;
  EGLSurface surface_ = EGL_NO_SURFACE;
};

}  // namespace

std::variant<std::unique_ptr<EglContext>, Failure> EglContext::Open(const std::string& library,
                                                                    const ContextRequest& request) {
  // dlopen would take an empty name for the program itself.
  if (library.empty()) return Failure{"the name of the EGL library is empty"};
  const std::string name = script::Printable(library);
  // It stays loaded, since drivers leave threads and exit handlers behind.
  void* handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) {
    return Failure{
        fmt::format("cannot load the EGL library '{}': {}", name, script::Printable(dlerror()))};
  }
  const EglFunctions egl = {FunctionFinder(SymbolsOf(handle))};
  if (!egl.find.missing().empty()) {
    return Failure{
        fmt::format("'{}' is not an EGL library: it has no {}", name, egl.find.missing())};
  }
  // A display that fails is slow to do so, and a fuzzer opens thousands of contexts.
  thread_local std::map<void*, Platform> known_to_work;
  const auto known = known_to_work.find(handle);
  std::string attempts;
  for (const Platform& platform :
       known != known_to_work.end() ? std::vector{known->second} : PlatformsOf(egl, request)) {
    auto context = std::make_unique<Context>(egl);
    const std::string problem = context->Start(platform, request);
    if (problem.empty()) {
      known_to_work.try_emplace(handle, platform);
      return context;
    }
    attempts += fmt::format("\n  {} display: {}", platform.name, problem);
  }
  return Failure{fmt::format("'{}' finds no OpenGL ES driver:{}", name, attempts)};
}

}  // namespace texgate::driver
