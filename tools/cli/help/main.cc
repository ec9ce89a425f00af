// Writes the manual page or the bash completion, from the commands' own descriptions.
#include <iostream>
#include <string_view>
#include <vector>

#include "tools/cli/command_line.h"
#include "tools/cli/help/completion.h"
#include "tools/cli/help/manual_page.h"

int main(int count, char** arguments) {
  const auto commands = texgate::cli::MakeCommands();
  std::vector<texgate::cli::Usage> usages;
  usages.reserve(commands.size());
  for (const auto& command : commands) usages.push_back(command->Describe());

  const std::string_view what = count == 2 ? arguments[1] : "";
  if (what != "manual" && what != "completion") {
    std::cerr << "usage: write_help manual|completion\n";
    return 2;
  }
  std::cout << (what == "manual" ? texgate::cli::ManualPage(usages)
                                 : texgate::cli::BashCompletion(usages));
  return std::cout.flush() ? 0 : 1;
}
