// An OpenGL ES context of a real driver, through an EGL library that is loaded at run time.
#ifndef TEXGATE_TOOLS_DRIVER_EGL_CONTEXT_H_
#define TEXGATE_TOOLS_DRIVER_EGL_CONTEXT_H_

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "formats/api.h"
#include "tools/driver/function_finder.h"

namespace texgate::driver {

inline constexpr const char* kSystemEgl = "libEGL.so.1";

// Why a driver cannot be used, as a sentence for the user.
struct Failure {
  std::string message;
};

// A driver may give a later version and more extensions. ANGLE gives just these, where it can.
struct ContextRequest {
  std::optional<Api> api = {};               // If empty, the highest, with the driver's extensions.
  std::vector<std::string> extensions = {};  // Without "GL_".
  bool swiftshader_first = false;            // ANGLE then does the same on every machine.
  bool no_error = false;                     // KHR_no_error.
};

class EglContext {
 public:
  // Opens a context of ES, without a window system where the library allows that, and
  // makes it current on this thread. `library` is a path, or a name for the dynamic linker.
  static std::variant<std::unique_ptr<EglContext>, Failure> Open(
      const std::string& library, const ContextRequest& request = {});

  virtual ~EglContext() = default;

  // Finds GL functions. EGL may also return an address for one that the context does not have.
  virtual Lookup lookup() const = 0;

  // How the display was reached: "surfaceless", "device".
  virtual std::string platform() const = 0;

  // Whether framebuffer 0 exists. It is a pbuffer of 16 x 16, in RGBA8 if the driver has that.
  virtual bool has_surface() const = 0;

  // Those that were off until requested, without "GL_". None unless a version was requested.
  virtual std::vector<std::string> requestable_extensions() const = 0;
};

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_EGL_CONTEXT_H_
