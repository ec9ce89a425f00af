// Which of the extensions that texgate has no rules for may be behind a departure.
#ifndef TEXGATE_TOOLS_DRIVER_SUSPECTS_H_
#define TEXGATE_TOOLS_DRIVER_SUSPECTS_H_

#include <span>
#include <string>
#include <vector>

#include "tools/driver/verification.h"

namespace texgate::driver {

// Those of `extensions`, which is sorted, that name a format or type of the cell. None if the
// driver does less than the specifications say, since extensions only add.
std::vector<std::string> Suspects(const Departure& departure,
                                  std::span<const std::string> extensions);

// The extensions of ES that name a token and that texgate has no rules for, sorted.
std::vector<std::string> OtherExtensionsWithTokens();

// Whether one of `extensions`, which is sorted, names the token in the Khronos registry.
bool AnyNames(std::span<const std::string> extensions, GLenum token);

}  // namespace texgate::driver

#endif  // TEXGATE_TOOLS_DRIVER_SUSPECTS_H_
