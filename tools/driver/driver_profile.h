// What a real driver says of itself, as a profile.
#ifndef TEXGATE_TOOLS_DRIVER_DRIVER_PROFILE_H_
#define TEXGATE_TOOLS_DRIVER_DRIVER_PROFILE_H_

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/profile.h"
#include "tools/driver/egl_context.h"

namespace texgate::driver {

struct DriverProfile {
  Profile profile;
  std::string vendor = {};  // These three are safe to print on one line.
  std::string renderer = {};
  std::string version = {};
  std::vector<std::string> other_extensions = {};  // That texgate has no rules for; no "GL_".
  std::vector<std::string> notes = {};             // Where the profile differs from the driver.
};

// Of "OpenGL ES N.M" and whatever the vendor adds. A later version has all of the last known one.
std::optional<Api> ApiOf(const std::string& version);

// The version of ES that has these numbers, or the nearest.
Api ApiNumbered(int64_t major, int64_t minor);

// Adds those of a GL_EXTENSIONS string, to a profile that has its version.
void ReadExtensions(const std::string& advertised, DriverProfile& driver);

// Asks the current context.
std::variant<DriverProfile, Failure> ReadDriverProfile(const Lookup& lookup, bool has_surface);

// Script directives, with the rest in comments.
std::string ProfileFile(const DriverProfile& driver);

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_DRIVER_PROFILE_H_
