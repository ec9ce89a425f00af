// The `texgate` program, apart from its process.
#ifndef TEXGATE_TOOLS_CLI_COMMAND_LINE_H_
#define TEXGATE_TOOLS_CLI_COMMAND_LINE_H_

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "packaging/version.h"
#include "tools/cli/command.h"

namespace texgate::cli {

inline constexpr const char* kVersion = "texgate " TEXGATE_VERSION;

// In the order of the help.
std::vector<std::unique_ptr<Command>> MakeCommands();

// Takes the arguments after the program's name, and returns the exit status.
int RunCommandLine(std::span<const std::string> arguments, const Console& console);

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_COMMAND_LINE_H_
