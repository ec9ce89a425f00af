// `texgate run`: plays call scripts.
#include <fmt/core.h>

#include <algorithm>

#include "backends/cpu/cpu_backend.h"
#include "tools/cli/byte_size.h"
#include "tools/cli/command.h"
#include "tools/cli/profile_flags.h"
#include "tools/script/json_output.h"
#include "tools/script/output.h"
#include "tools/script/player.h"
#include "tools/script/problem.h"

namespace texgate::cli {
namespace {

constexpr const char* kFooter =
    R"(A script has one call on each line, and may give the answers it expects:
  @api es2.0
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, blob(16))
  glGetError() = GL_NO_ERROR

Examples:
  texgate run water.calls
  texgate run --quiet tests/*.calls
  texgate run --json --profile webgl2+EXT_color_buffer_float frame.calls
  echo 'glGenerateMipmap(GL_TEXTURE_2D)' | texgate run --profile es3.0 -

Exit status:
  0  every answer given is texgate's too
  1  an answer differs
  2  a file cannot be read or has a mistake, bad usage, or a failed write)";

class RunCommand : public Command {
 public:
  Usage Describe() override {
    return {
        .name = "run",
        .summary = "Play call scripts, check their answers and explain each refusal",
        .operands = {"FILE", "Call scripts; - is standard input", &files_},
        .flags = {{"--profile", "PROFILE",
                   "The device for files without @api: es3.0+EXT_color_buffer_float, or a file",
                   &profile_},
                  ApiFlag(api_),
                  {"--quiet", "", "Print only mismatches and a count", &quiet_},
                  {"--json", "", "Print one JSON object on each line", &json_},
                  {"--memory-budget", "BYTES",
                   fmt::format("Memory for a context's images and buffers; K, M or G may follow "
                               "(default {}M)",
                               kDefaultMemoryBudget >> 20U),
                   &memory_budget_}},
        .footer = kFooter};
  }

  int Run(const Console& console) override {
    script::PlayOptions options;
    if (const Objection objection = ReadFlags(options)) return console.Fail(*objection);
    const auto devices = ReadProfiles(NoneOrOne(profile_), api_, console);
    if (!devices) return kExitTrouble;
    if (!devices->empty()) options.profile = devices->front().profile;

    const auto make_output = json_ ? script::MakeJsonOutput : script::MakeTextOutput;
    const std::unique_ptr<script::Output> output = make_output(
        quiet_ ? script::Detail::kQuiet : script::Detail::kFull, console.out, console.errors);
    script::Tally total;
    for (const std::string& file : files_) {
      if (!output->WantsMore()) break;
      total += file == "-" ? script::Play(console.in, "<stdin>", *output, options)
                           : script::PlayFile(file, *output, options);
    }
    output->Finish(total);
    if (total.mistakes > 0) return kExitTrouble;
    return total.mismatches > 0 ? kExitDifference : kExitSuccess;
  }

 private:
  Objection ReadFlags(script::PlayOptions& options) const {
    if (files_.empty()) return "run needs a FILE, or - for standard input";
    if (profile_ == "-" && std::find(files_.begin(), files_.end(), "-") != files_.end()) {
      return "standard input cannot be both the profile and a script";
    }
    if (memory_budget_) {
      const std::optional<int64_t> bytes = ParseByteSize(*memory_budget_);
      if (!bytes) {
        return fmt::format("--memory-budget: '{}' is not a size such as 65536, 64K, 512M or 2G",
                           script::Excerpt(*memory_budget_));
      }
      options.make_backend = [budget = *bytes] { return MakeCpuBackend(budget); };
    }
    return std::nullopt;
  }

  std::vector<std::string> files_;
  std::optional<std::string> profile_;
  std::optional<std::string> api_;
  std::optional<std::string> memory_budget_;
  bool quiet_ = false;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> MakeRunCommand() { return std::make_unique<RunCommand>(); }

}  // namespace texgate::cli
