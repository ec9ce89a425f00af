// texgate(1), in roff.
#ifndef TEXGATE_TOOLS_CLI_HELP_MANUAL_PAGE_H_
#define TEXGATE_TOOLS_CLI_HELP_MANUAL_PAGE_H_

#include <span>
#include <string>

#include "tools/cli/command.h"

namespace texgate::cli {

std::string ManualPage(std::span<const Usage> commands);

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_HELP_MANUAL_PAGE_H_
