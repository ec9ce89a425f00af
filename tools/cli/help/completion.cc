#include "tools/cli/help/completion.h"

#include <fmt/format.h>

#include <vector>

#include "formats/extension.h"
#include "formats/text.h"
#include "texgate/query.h"
#include "validation/rules.h"

namespace texgate::cli {
namespace {

using Words = std::vector<std::string>;

constexpr const char* kScript = R"bash(# bash completion for texgate

_texgate_words() {{
  mapfile -t -O "${{#COMPREPLY[@]}}" COMPREPLY < <(compgen -W "$1" -- "$current")
}}

_texgate_files() {{
  compopt -o filenames 2>/dev/null
  mapfile -t -O "${{#COMPREPLY[@]}}" COMPREPLY < <(compgen -f -- "$current")
}}

# An API or a file, and after a + or a - an extension.
_texgate_profile() {{
  if [[ $current =~ ^((es[0-9.]+|webgl[0-9])([+-].*)?[+-])([A-Za-z0-9_]*)$ ]]; then
    mapfile -t COMPREPLY < <(compgen -P "${{BASH_REMATCH[1]}}" -W "all {extensions}" -- "${{BASH_REMATCH[4]}}")
  else
    _texgate_words "{apis}"
    _texgate_files
  fi
}}

_texgate() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} previous=${{COMP_WORDS[COMP_CWORD - 1]}}
  COMPREPLY=()
  # bash splits --flag=value into three words.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${{COMP_WORDS[COMP_CWORD - 2]}}
  fi
  if ((COMP_CWORD == 1)); then
    _texgate_words "{commands} --help --version"
    return
  fi
  case "${{COMP_WORDS[1]}} $previous" in
{values}    *)
      case "${{COMP_WORDS[1]}} $current" in
{rest}      esac
      ;;
  esac
}}

complete -F _texgate texgate
)bash";

template <typename Table>
Words Names(const Table& table) {
  Words names;
  for (const auto& row : table) names.emplace_back(WithoutGlPrefix(row.name));
  return names;
}

std::string Offer(const Words& words) {
  return fmt::format("_texgate_words \"{}\"", fmt::join(words, " "));
}

Words EveryName() {
  Words names = Names(query::Formats());
  for (const ExtensionInfo& extension : kExtensions) names.emplace_back(extension.name);
  for (const Rule* rule : rules::All()) names.emplace_back(rule->name);
  return names;
}

// What to offer for a value, by its choices or else by what the usage calls it.
std::string Action(std::string_view value_name, const Words& choices) {
  if (!choices.empty()) return Offer(choices);
  if (value_name.starts_with("PROFILE")) return "_texgate_profile";
  if (value_name == "API") return Offer(Names(kApis));
  if (value_name == "NAME") return Offer(EveryName());
  return value_name == "FILE" || value_name == "LIBRARY" ? "_texgate_files" : ":";
}

}  // namespace

std::string BashCompletion(std::span<const Usage> commands) {
  std::string values;
  std::string rest;
  for (const Usage& command : commands) {
    Words flags = {"--help"};
    for (const Flag& flag : command.flags) {
      flags.push_back(flag.name);
      if (flag.value_name.empty()) continue;
      values += fmt::format("    \"{} {}\") {} ;;\n", command.name, flag.name,
                            Action(flag.value_name, flag.choices));
    }
    rest += fmt::format("        \"{} -\"*) {} ;;\n", command.name, Offer(flags));
    rest += fmt::format("        \"{} \"*) {} ;;\n", command.name,
                        Action(command.operands.name, command.operands.choices));
  }
  return fmt::format(fmt::runtime(kScript),
                     fmt::arg("extensions", fmt::join(Names(kExtensions), " ")),
                     fmt::arg("apis", fmt::join(Names(kApis), " ")),
                     fmt::arg("commands", fmt::join(Names(commands), " ")),
                     fmt::arg("values", values), fmt::arg("rest", rest));
}

}  // namespace texgate::cli
