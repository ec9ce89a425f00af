#include <csignal>
#include <iostream>
#include <string>
#include <vector>

#include "tools/cli/command_line.h"

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  // A write to a closed pipe then fails like any other. Unlike SIG_IGN, a handler is not inherited.
  std::signal(SIGPIPE, [](int /*signal*/) {});
  const std::vector<std::string> arguments(argv + (argc > 0 ? 1 : 0), argv + argc);
  return texgate::cli::RunCommandLine(arguments, {std::cin, std::cout, std::cerr});
}
