#include "tools/cli/command_line.h"

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <array>
#include <cerrno>
#include <iterator>
#include <utility>

#include "tools/script/problem.h"
#include "tools/text/phrases.h"
#include "tools/text/wrap.h"

namespace texgate::cli {
namespace {

constexpr std::array kCommands = {
    MakeRunCommand,   MakeMatrixCommand, MakeDiffCommand,  MakeExplainCommand,
    MakeListCommand,  MakeProbeCommand,  MakeFuzzCommand,  MakeReduceCommand,
    MakeCheckCommand, MakeNeedsCommand,  MakeWatchCommand,
};

constexpr const char* kSummary =
    "Checks OpenGL ES and WebGL texture and framebuffer calls, tells what a device can do, and "
    "says why not.";
constexpr const char* kFooter = R"(Examples:
  texgate run water.calls
  texgate matrix --profile es3.0+EXT_color_buffer_float --only float
  texgate diff es3.0 es3.2
  texgate explain RGBA32F --profile webgl2
  texgate probe > this-machine.profile
  texgate fuzz --against mesa
  texgate check game.trace
  texgate watch -- ./game
  texgate run --help)";

struct Subcommand {
  std::unique_ptr<Command> command;
  Usage usage;
  CLI::App* parser;
};

constexpr size_t kHelpWidth = 80;
constexpr size_t kNameColumnWidth = 30;

// CLI11 indents the later lines itself.
std::string InSecondColumn(std::string_view help) {
  return Wrap(help, "", kHelpWidth - kNameColumnWidth);
}

void AddFlag(const Flag& flag, CLI::App& parser) {
  const std::string help = InSecondColumn(flag.help);
  if (bool* const* on = std::get_if<bool*>(&flag.target)) {
    parser.add_flag(flag.name, **on, help);
    return;
  }
  if (auto* const* all = std::get_if<std::vector<std::string>*>(&flag.target)) {
    const auto add = [all = *all](const std::string& text) { all->push_back(text); };
    parser.add_option_function<std::string>(flag.name, add, help)
        ->type_name(flag.value_name)
        ->trigger_on_parse();
    return;
  }
  auto* target = std::get<std::optional<std::string>*>(flag.target);
  const auto store = [target](const std::string& text) { *target = text; };
  parser.add_option_function<std::string>(flag.name, store, help)->type_name(flag.value_name);
}

Subcommand AddCommand(std::unique_ptr<Command> command, CLI::App& program) {
  Usage usage = command->Describe();
  CLI::App* parser = program.add_subcommand(usage.name, InSecondColumn(usage.summary));
  parser->footer(usage.footer);
  parser->set_version_flag("--version", kVersion);
  for (const Flag& flag : usage.flags) AddFlag(flag, *parser);
  return {std::move(command), std::move(usage), parser};
}

bool IsFlag(const std::string& argument) { return argument.size() > 1 && argument.front() == '-'; }

// `known` is flags or subcommands.
template <typename Named>
std::string UnknownMessage(std::string_view what, const std::string& argument,
                           const std::vector<Named*>& known) {
  std::vector<std::string> names;
  names.reserve(known.size());
  for (const Named* each : known) names.push_back(each->get_name());
  const std::string name = argument.substr(0, argument.find('='));
  return fmt::format(
      "unknown {} '{}'{}", what, script::Excerpt(name),
      script::DidYouMean(name, std::vector<std::string_view>(names.begin(), names.end())));
}

// "help run" is "run --help".
std::vector<std::string> WithHelpAsFlag(std::span<const std::string> arguments) {
  if (arguments.empty() || arguments.front() != "help") return {arguments.begin(), arguments.end()};
  std::vector<std::string> changed(arguments.begin() + 1, arguments.end());
  changed.emplace_back("--help");
  return changed;
}

int Dispatch(std::span<const std::string> arguments, const Console& console) {
  CLI::App program(Wrap(kSummary, "", kHelpWidth), "texgate");
  program.get_formatter()->column_width(kNameColumnWidth);
  program.allow_extras()->require_subcommand(0, 1)->footer(kFooter);
  program.set_version_flag("--version", kVersion);
  std::vector<Subcommand> subcommands;
  subcommands.reserve(kCommands.size());
  for (auto& command : MakeCommands())
    subcommands.push_back(AddCommand(std::move(command), program));

  const auto bad_usage = [&](std::string_view message) {
    const std::vector chosen = program.get_subcommands();
    return console.Fail(fmt::format("{}\nSee 'texgate {}--help'.", message,
                                    chosen.empty() ? "" : chosen.front()->get_name() + " "));
  };
  // CLI11 would split a file called "[a,b]" and end the subcommand at "--". So operands are what it
  // leaves over, and it is told of them only for its help.
  const auto dashes = std::find(arguments.begin(), arguments.end(), "--");
  try {
    program.parse(std::vector(std::make_reverse_iterator(dashes), arguments.rend()));
  } catch (const CLI::Success& request) {
    for (const auto& [command, usage, parser] : subcommands) {
      if (parser->parsed()) parser->description(usage.summary);
      const Operands& operands = usage.operands;
      if (!operands.name.empty())
        parser->add_option(operands.name, *operands.target, InSecondColumn(operands.help))
            ->type_name("");
    }
    return program.exit(request, console.out, console.errors);
  } catch (const CLI::ParseError& error) {
    return bad_usage(script::Printable(error.what()));
  }

  if (const std::vector stray = program.remaining(); !stray.empty()) {
    return bad_usage(IsFlag(stray.front())
                         ? UnknownMessage("flag", stray.front(), program.get_options()) +
                               " (most flags go after the command)"
                         : UnknownMessage("command", stray.front(), program.get_subcommands({})));
  }
  for (const auto& [command, usage, parser] : subcommands) {
    if (!parser->parsed()) continue;
    std::vector<std::string>& operands = *usage.operands.target;
    operands = parser->remaining();
    const auto flag = std::find_if(operands.begin(), operands.end(), IsFlag);
    if (flag != operands.end())
      return bad_usage(UnknownMessage("flag", *flag, parser->get_options()));
    if (dashes != arguments.end()) operands.insert(operands.end(), dashes + 1, arguments.end());
    return command->Run(console);
  }
  console.errors << program.help();
  return kExitTrouble;
}

}  // namespace

std::vector<std::unique_ptr<Command>> MakeCommands() {
  std::vector<std::unique_ptr<Command>> commands;
  commands.reserve(kCommands.size());
  for (const auto make : kCommands) commands.push_back(make());
  return commands;
}

int RunCommandLine(std::span<const std::string> arguments, const Console& console) {
  const int status = Dispatch(WithHelpAsFlag(arguments), console);
  if (console.out.flush()) return status;
  // A reader such as `head` has had all it wants, and needs no message.
  if (errno == EPIPE) return kExitTrouble;
  return console.Fail(fmt::format("cannot write the output: {}", CauseOfFailure()));
}

}  // namespace texgate::cli
