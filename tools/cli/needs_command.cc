// `texgate needs`: the least device for a recording.
#include <fmt/core.h>

#include "api/offer/offer.h"
#include "tools/audit/wording.h"
#include "tools/cli/recording_input.h"
#include "tools/trace/needs.h"

namespace texgate::cli {
namespace {

constexpr const char* kFooter = R"(The first line is a profile, which other commands take.

Examples:
  texgate needs game.trace
  texgate matrix --profile $(texgate needs game.trace | head -n 1)

Exit status:
  0  the recording is clean on that device
  1  it has faults that no device cures; texgate check shows them
  2  the file cannot be read or is not of OpenGL ES, or bad usage)";

std::string ProfileOf(const trace::Needs& found) {
  std::string text = offer::ProfileString(found.profile);
  for (const std::string& name : found.other_extensions) text += '+' + name;
  return text;
}

class NeedsCommand : public Command {
 public:
  Usage Describe() override {
    return {.name = "needs",
            .summary = "Print the least version and extensions on which a recording is clean",
            .operands = input_.operands(),
            .flags = {{"--json", "", "Print one JSON object on each line", &json_}},
            .footer = kFooter};
  }

  int Run(const Console& console) override {
    const std::optional<trace::Recording> recording = input_.Open("needs", console);
    if (!recording) return kExitTrouble;
    const trace::Needs found = trace::FindNeeds(*recording);
    if (!found.followed.mistake) console.out << (json_ ? Json(found) : Text(found)) << std::flush;
    input_.Remark(found.followed, console);
    if (found.followed.mistake) return kExitTrouble;
    if (!found.incurable) return kExitSuccess;
    const audit::Entry& first = *found.incurable;
    console.errors << fmt::format(
        "{}: warning: no device cures this; texgate check shows all such faults\n  {} [{}]\n",
        audit::ToText(input_.name(), first.place), first.diagnostic.headline,
        first.diagnostic.rule);
    return kExitDifference;
  }

 private:
  std::string Text(const trace::Needs& found) const {
    std::string text = ProfileOf(found) + '\n';
    for (const auto& [name, entry] : found.needs) {
      text += fmt::format("{}: {} needs {}\n  without it, {} [{}]\n",
                          audit::ToText(input_.name(), entry.place), entry.call, name,
                          entry.diagnostic.message, entry.diagnostic.rule);
    }
    return text;
  }

  std::string Json(const trace::Needs& found) const {
    std::string text;
    for (const auto& [name, entry] : found.needs) {
      script::Json record = audit::ToJson(input_.name(), entry, 0);
      record.erase("count");
      record.update({{"type", "need"}, {"needs", name}});
      text += script::JsonLine(record);
    }
    script::Json summary = input_.Summary(found.followed);
    summary.update({{"profile", ProfileOf(found)}, {"incurable", found.incurable_count}});
    return text + script::JsonLine(summary);
  }

  RecordingInput input_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> MakeNeedsCommand() { return std::make_unique<NeedsCommand>(); }

}  // namespace texgate::cli
