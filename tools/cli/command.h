// A subcommand of `texgate`. Each is one file, and one entry in command_line.cc.
#ifndef TEXGATE_TOOLS_CLI_COMMAND_H_
#define TEXGATE_TOOLS_CLI_COMMAND_H_

#include <istream>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace texgate::cli {

inline constexpr int kExitSuccess = 0;
inline constexpr int kExitDifference = 1;
inline constexpr int kExitTrouble = 2;
inline constexpr int kExitIncomplete = 3;

struct Console {
  std::istream& in;
  std::ostream& out;
  std::ostream& errors;

  // For what has no place in a file, such as bad usage.
  int Fail(std::string_view message) const {
    errors << "texgate: error: " << message << '\n';
    return kExitTrouble;
  }
};

struct Flag {
  std::string name;        // With its dashes.
  std::string value_name;  // Empty for a switch.
  std::string help;
  // A vector collects a flag that is given many times.
  std::variant<bool*, std::optional<std::string>*, std::vector<std::string>*> target;
  std::vector<std::string> choices = {};  // For the shell to complete.
};

// The arguments that are not flags.
struct Operands {
  std::string name;
  std::string help;
  std::vector<std::string>* target;
  std::vector<std::string> choices = {};
};

// Plain data, so that one file alone compiles the library that parses it.
struct Usage {
  std::string name;
  std::string summary;
  Operands operands;
  std::vector<Flag> flags;
  std::string footer;
};

class Command {
 public:
  virtual ~Command() = default;

  // The targets point into the command, and are filled in before Run.
  virtual Usage Describe() = 0;
  // Returns the exit status.
  virtual int Run(const Console& console) = 0;
};

std::unique_ptr<Command> MakeRunCommand();
std::unique_ptr<Command> MakeMatrixCommand();
std::unique_ptr<Command> MakeDiffCommand();
std::unique_ptr<Command> MakeExplainCommand();
std::unique_ptr<Command> MakeListCommand();
std::unique_ptr<Command> MakeProbeCommand();
std::unique_ptr<Command> MakeFuzzCommand();
std::unique_ptr<Command> MakeReduceCommand();
std::unique_ptr<Command> MakeCheckCommand();
std::unique_ptr<Command> MakeNeedsCommand();
std::unique_ptr<Command> MakeWatchCommand();

}  // namespace texgate::cli

#endif  // TEXGATE_TOOLS_CLI_COMMAND_H_
