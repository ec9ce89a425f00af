// Runs the `texgate` command inside a test.
#ifndef TEXGATE_TESTS_CLI_TEXGATE_COMMAND_H_
#define TEXGATE_TESTS_CLI_TEXGATE_COMMAND_H_

#include <sstream>
#include <string>
#include <vector>

#include "tools/cli/command_line.h"

namespace texgate::cli {

struct Ending {
  int status;
  std::string out;
  std::string errors;
};

inline Ending Texgate(const std::vector<std::string>& arguments, const std::string& input = "") {
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream errors;
  const int status = RunCommandLine(arguments, {in, out, errors});
  return {status, out.str(), errors.str()};
}

}  // namespace texgate::cli

#endif  // TEXGATE_TESTS_CLI_TEXGATE_COMMAND_H_
