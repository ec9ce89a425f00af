// The bash completion of `texgate`. It works with or without the bash-completion package.
#ifndef TEXGATE_TOOLS_CLI_HELP_COMPLETION_H_
#define TEXGATE_TOOLS_CLI_HELP_COMPLETION_H_

#include <span>
#include <string>

#include "tools/cli/command.h"

namespace texgate::cli {

std::string BashCompletion(std::span<const Usage> commands);

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_HELP_COMPLETION_H_
