#include "tools/cli/command_line.h"

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <array>
#include <cerrno>
#include <system_error>

#include "tools/script/problem.h"

namespace texgate::cli {
namespace {

constexpr std::array kCommands = {MakeRunCommand};

constexpr const char* kVersion = "texgate 0.1.0";
constexpr const char* kSummary =
    "Checks OpenGL ES and WebGL texture and framebuffer calls, and says why they fail.";
constexpr const char* kFooter = R"(Examples:
  texgate run water.calls
  texgate run --profile es3.0+EXT_color_buffer_float frame.calls
  texgate run --help)";

void AddOption(const Option& option, CLI::App& parser) {
  CLI::Option* added = nullptr;
  if (bool* const* on = std::get_if<bool*>(&option.target)) {
    added = parser.add_flag(option.name, **on, option.help);
  } else if (auto* const* value = std::get_if<std::optional<std::string>*>(&option.target)) {
    added = parser.add_option_function<std::string>(
        option.name, [target = *value](const std::string& text) { *target = text; }, option.help);
  } else {
    added = parser.add_option(option.name, *std::get<std::vector<std::string>*>(option.target),
                              option.help);
  }
  added->type_name(option.value_name);
}

CLI::App* AddCommand(const Usage& usage, CLI::App& program) {
  CLI::App* parser = program.add_subcommand(usage.name, usage.summary);
  parser->footer(usage.footer);
  parser->set_version_flag("--version", kVersion);
  for (const Option& option : usage.options) AddOption(option, *parser);
  return parser;
}

// Empty if the parser took every argument that it was given.
std::string UnknownArgumentMessage(const CLI::App& parser) {
  for (const std::string& argument : parser.remaining()) {
    if (argument == "--") continue;
    const bool is_flag = argument.starts_with('-');
    std::vector<std::string> names;
    if (is_flag) {
      for (const CLI::Option* option : parser.get_options()) names.push_back(option->get_name());
    } else {
      for (const CLI::App* each : parser.get_subcommands({})) names.push_back(each->get_name());
    }
    const std::string name = argument.substr(0, argument.find('='));
    const std::vector<std::string_view> known(names.begin(), names.end());
    return fmt::format("unknown {} '{}'{}", is_flag ? "flag" : "command", script::Excerpt(name),
                       script::DidYouMean(name, known));
  }
  return {};
}

int Dispatch(std::span<const std::string> arguments, const Console& console) {
  CLI::App program(kSummary, "texgate");
  program.allow_extras()->require_subcommand(0, 1)->footer(kFooter);
  program.set_version_flag("--version", kVersion);
  std::array<std::unique_ptr<Command>, kCommands.size()> commands;
  std::array<const CLI::App*, kCommands.size()> parsers = {};
  for (size_t i = 0; i < kCommands.size(); ++i) {
    commands[i] = kCommands[i]();
    parsers[i] = AddCommand(commands[i]->Describe(), program);
  }

  const auto bad_usage = [&](std::string_view message) {
    const std::vector chosen = program.get_subcommands();
    return console.Fail(fmt::format("{}\nSee 'texgate {}--help'.", message,
                                    chosen.empty() ? "" : chosen.front()->get_name() + " "));
  };
  try {
    program.parse(std::vector(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::Success& request) {
    return program.exit(request, console.out, console.errors);
  } catch (const CLI::ParseError& error) {
    return bad_usage(script::Printable(error.what()));
  }

  if (const std::string message = UnknownArgumentMessage(program); !message.empty()) {
    return bad_usage(message);
  }
  for (size_t i = 0; i < kCommands.size(); ++i) {
    if (!parsers[i]->parsed()) continue;
    const std::string message = UnknownArgumentMessage(*parsers[i]);
    return message.empty() ? commands[i]->Run(console) : bad_usage(message);
  }
  console.errors << program.help();
  return kExitTrouble;
}

}  // namespace

int RunCommandLine(std::span<const std::string> arguments, const Console& console) {
  const int status = Dispatch(arguments, console);
  if (console.out.flush()) return status;
  // A reader such as `head` has had all it wants, and needs no message.
  if (errno == EPIPE) return kExitTrouble;
  return console.Fail(fmt::format("cannot write the output: {}",
                                  std::generic_category().message(errno != 0 ? errno : EIO)));
}

}  // namespace texgate::cli
