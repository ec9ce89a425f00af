// The flags that name a real driver.
#ifndef TEXGATE_TOOLS_CLI_DRIVER_FLAG_H_
#define TEXGATE_TOOLS_CLI_DRIVER_FLAG_H_

#include <memory>
#include <optional>
#include <string>

#include "tools/child/child_driver.h"
#include "tools/cli/command.h"

namespace texgate::cli {

// `purpose` begins its help.
Flag DriverFlag(std::string name, const std::string& purpose, std::optional<std::string>& target);

struct OpenedDriver {
  std::unique_ptr<child::ChildDriver> driver;
  child::OpenedContext context;  // The one that it gives unasked.
};

// For "mesa" or a library. Empty once it has said on the console why there is no such driver.
std::optional<OpenedDriver> OpenDriver(const std::string& name, const Console& console);

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_DRIVER_FLAG_H_
