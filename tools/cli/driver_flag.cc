#include "tools/cli/driver_flag.h"

#include <filesystem>
#include <utility>

namespace texgate::cli {
namespace {

// Long enough for a driver to compile a shader on a busy machine.
constexpr auto kPatience = std::chrono::seconds(5);

// A reproducer may be run from any folder, so a file gets its whole path.
std::string LibraryOf(const std::string& name) {
  if (name == "mesa") return driver::kSystemEgl;
  std::error_code error;
  if (name.find('/') == std::string::npos && !std::filesystem::is_regular_file(name, error))
    return name;
  const std::filesystem::path whole = std::filesystem::absolute(name, error);
  return error ? name : whole.string();
}

}  // namespace

Flag DriverFlag(std::string name, const std::string& purpose, std::optional<std::string>& target) {
  return {std::move(name), "mesa|LIBRARY",
          purpose + ": mesa for the system's libEGL.so.1, or the path of a libEGL.so", &target};
}

std::optional<OpenedDriver> OpenDriver(const std::string& name, const Console& console) {
  auto driver = std::make_unique<child::ChildDriver>(LibraryOf(name), kPatience);
  auto opened = driver->Open({});
  if (const auto* failure = std::get_if<driver::Failure>(&opened)) {
    console.Fail(
        failure->message +
        (name == "mesa" ? "\nOn Debian, Mesa is libegl1, libegl-mesa0 and libgl1-mesa-dri." : ""));
    return std::nullopt;
  }
  return OpenedDriver{std::move(driver), std::move(std::get<child::OpenedContext>(opened))};
}

}  // namespace texgate::cli
