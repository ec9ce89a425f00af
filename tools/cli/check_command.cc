// `texgate check`: what is wrong with a recording.
#include <fmt/core.h>

#include <array>

#include "tools/audit/notebook.h"
#include "tools/audit/wording.h"
#include "tools/cli/profile_flags.h"
#include "tools/cli/recording_input.h"
#include "tools/script/problem.h"

namespace texgate::cli {
namespace {

constexpr const char* kFooter = R"(Examples:
  apitrace trace --api egl --output game.trace ./game
  texgate check game.trace
  texgate check --profile es2.0+OES_texture_half_float game.trace
  apitrace dump --verbose --thread-ids=yes game.trace | texgate check --json -

Exit status:
  0  no finding, in the whole recording or up to its cut
  1  findings
  2  the file cannot be read or is not of OpenGL ES, or bad usage)";

class CheckCommand : public Command {
 public:
  Usage Describe() override {
    return {.name = "check",
            .summary = "Find the errors and black textures in a recording of a program",
            .operands = input_.operands(),
            .flags = {{"--profile", "PROFILE",
                       "Ask what would break on this device, and not on the recording's own",
                       &profile_},
                      ApiFlag(api_),
                      {"--json", "", "Print one JSON object on each line", &json_}},
            .footer = kFooter};
  }

  int Run(const Console& console) override {
    std::optional<trace::Recording> recording = input_.Open("check", console);
    if (!recording) return kExitTrouble;
    if (profile_ == "-" && recording->path == "-")
      return console.Fail("standard input cannot be both the profile and the recording");
    const auto devices = LoadProfiles(NoneOrOne(profile_), api_, console);
    if (!devices) return kExitTrouble;
    if (!devices->empty()) recording->device_of_scripts = devices->front().profile;

    audit::Notebook notebook;
    audit::Ledger ledger(notebook);
    audit::Lane lane = {recording->device_of_scripts, &ledger};
    if (!devices->empty()) lane.other_extensions = devices->front().other_extensions;
    trace::Followed followed = trace::Follow(*recording, std::array{&lane});
    if (profile_) followed.device.clear();
    if (!followed.device.empty())
      console.errors << fmt::format("{}: note: {}\n", script::Printable(input_.name()),
                                    followed.device)
                     << std::flush;
    if (!followed.is_foreign) Print(notebook, followed, console.out);
    console.out.flush();
    input_.Remark(followed, console);
    if (followed.mistake) return kExitTrouble;
    return notebook.pages().empty() ? kExitSuccess : kExitDifference;
  }

 private:
  void Print(audit::Notebook& notebook, const trace::Followed& followed, std::ostream& out) const {
    const std::string file = input_.name();
    for (const auto& [entry, count] : notebook.pages())
      out << (json_ ? script::JsonLine(audit::ToJson(file, entry, count))
                    : audit::ToText(file, entry, count));
    const int64_t findings = std::ssize(notebook.pages());
    if (json_) {
      script::Json summary = input_.Summary(followed);
      summary.update({{"findings", findings},
                      {"omitted", notebook.omitted()},
                      {"device", script::TextOrNull(followed.device)}});
      out << script::JsonLine(summary);
    } else if (!followed.mistake) {
      out << fmt::format("{}: {}\n", script::Printable(file),
                         audit::Summary(followed.calls, findings, notebook.omitted()));
    }
  }

  RecordingInput input_;
  std::optional<std::string> profile_;
  std::optional<std::string> api_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> MakeCheckCommand() { return std::make_unique<CheckCommand>(); }

}  // namespace texgate::cli
