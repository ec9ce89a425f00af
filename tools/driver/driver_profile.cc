#include "tools/driver/driver_profile.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <sstream>

#include "formats/text.h"
#include "formats/token_name.h"
#include "tools/driver/gl_functions.h"
#include "tools/script/directives.h"
#include "tools/text/wrap.h"

namespace texgate::driver {
namespace {

void ReadLimits(const GlFunctions& gl, DriverProfile& driver) {
  Profile& profile = driver.profile;
  for (const LimitInfo& limit : kLimits) {
    if (!limit.when.Holds(profile.api(), profile.extensions())) continue;
    const GLint value = gl.Integer(limit.pname);
    if (gl.TakeError() != GL_NO_ERROR) {
      driver.notes.push_back(fmt::format("The driver does not tell {}, so the default stands.",
                                         TokenName(limit.pname)));
    } else if (const Objection objection = profile.SetLimit(limit.pname, value)) {
      const GLint nearest = std::clamp(value, limit.least, limit.most);
      if (!profile.SetLimit(limit.pname, nearest))
        driver.notes.push_back(fmt::format("{} for texgate, which takes {}.", *objection, nearest));
    }
  }
}

void ReadSampleLimits(const GlFunctions& gl, DriverProfile& driver) {
  if (gl.get_internalformat == nullptr) return;
  Profile& profile = driver.profile;
  for (const Format format : AllFormats()) {
    if (!format->sized() || !format->multisample_optional ||
        !format->renderbuffer.Holds(profile.api(), profile.extensions())) {
      continue;
    }
    GLint most = 0;
    gl.get_internalformat(GL_RENDERBUFFER, format->name, GL_SAMPLES, 1, &most);
    if (gl.TakeError() != GL_NO_ERROR || most >= profile.limits().samples) continue;
    if (const Objection objection = profile.LimitSamples(format->name, most))
      driver.notes.push_back(fmt::format("{}: {}.", FormatName(format), *objection));
  }
}

void ReadSurface(const GlFunctions& gl, DriverProfile& driver) {
  const auto bits = [&](GLenum pname) { return static_cast<uint8_t>(gl.Integer(pname)); };
  const Surface surface = {
      .color = {bits(GL_RED_BITS), bits(GL_GREEN_BITS), bits(GL_BLUE_BITS), bits(GL_ALPHA_BITS)},
      .depth = bits(GL_DEPTH_BITS),
      .stencil = bits(GL_STENCIL_BITS)};
  if (const Objection objection = driver.profile.SetSurface(surface))
    driver.notes.push_back(fmt::format("The default surface stands, as {}.", *objection));
}

Failure Lacks(const GlFunctions& gl) {
  return {fmt::format("the driver has no {}", gl.find.missing())};
}

}  // namespace

std::optional<Api> ApiOf(const std::string& version) {
  constexpr std::string_view kPrefix = "OpenGL ES ";
  if (!version.starts_with(kPrefix)) return std::nullopt;
  std::istringstream numbers(version.substr(kPrefix.size()));
  int major = 0;
  int minor = 0;
  char dot = 0;
  if (!(numbers >> major >> dot >> minor) || dot != '.' || major < 2) return std::nullopt;
  return ApiNumbered(major, minor);
}

Api ApiNumbered(int64_t major, int64_t minor) {
  if (major < 3) return Api::kEs20;
  if (major > 3 || minor >= 2) return Api::kEs32;
  return minor == 1 ? Api::kEs31 : Api::kEs30;
}

void ReadExtensions(const std::string& advertised, DriverProfile& driver) {
  std::istringstream names(advertised);
  for (std::string name; names >> name;) {
    const std::optional<Extension> known = FindExtension(name);
    if (known && Info(*known).apis.Holds(driver.profile.api(), {})) {
      driver.profile.AddExtension(*known);
    } else {
      driver.other_extensions.push_back(script::Excerpt(WithoutGlPrefix(name)));
    }
  }
  std::sort(driver.other_extensions.begin(), driver.other_extensions.end());
}

std::variant<DriverProfile, Failure> ReadDriverProfile(const Lookup& lookup, bool has_surface) {
  GlFunctions gl(lookup);
  const PFNGLGETSTRINGPROC get_string = gl.find.Required("glGetString");
  if (!gl.find.missing().empty()) return Lacks(gl);
  const auto text = [&](GLenum name) -> std::string {
    const GLubyte* value = get_string(name);
    return value != nullptr ? reinterpret_cast<const char*>(value) : "";
  };
  const std::string version = script::Printable(text(GL_VERSION));
  const std::optional<Api> api = ApiOf(version);
  if (!api) {
    return Failure{
        fmt::format("the driver's version is '{}', which is not OpenGL ES 2.0 or later", version)};
  }
  DriverProfile driver = {Profile(*api), script::Printable(text(GL_VENDOR)),
                          script::Printable(text(GL_RENDERER)), version};
  ReadExtensions(text(GL_EXTENSIONS), driver);
  gl.AddFunctionsOf(driver.profile);
  if (!gl.find.missing().empty()) return Lacks(gl);
  ReadLimits(gl, driver);
  ReadSampleLimits(gl, driver);
  if (has_surface) ReadSurface(gl, driver);
  return driver;
}

std::string ProfileFile(const DriverProfile& driver) {
  std::string file = fmt::format("// Renderer: {}\n// Vendor: {}\n// Version: {}\n{}\n",
                                 driver.renderer, driver.vendor, driver.version,
                                 fmt::join(script::DirectivesFor(driver.profile), "\n"));
  for (const std::string& note : driver.notes) file += fmt::format("// {}\n", note);
  if (!driver.other_extensions.empty()) {
    file += fmt::format("\n{}\n", script::kOtherExtensionsComment);
    file += Paragraph("//   ", fmt::to_string(fmt::join(driver.other_extensions, " ")));
  }
  return file;
}

}  // namespace texgate::driver
