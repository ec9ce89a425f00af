// `texgate run`: plays call scripts.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <variant>

#include "backends/cpu/cpu_backend.h"
#include "backends/null/null_backend.h"
#include "backends/vulkan/vulkan_backend.h"
#include "tools/cli/byte_size.h"
#include "tools/cli/command.h"
#include "tools/cli/driver_flag.h"
#include "tools/cli/profile_flags.h"
#include "tools/compare/driver_player.h"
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
  texgate run --backend vulkan water.calls
  texgate run --on mesa water.calls
  texgate run --json --profile webgl2+EXT_color_buffer_float frame.calls
  echo 'glGenerateMipmap(GL_TEXTURE_2D)' | texgate run --profile es3.0 -

Exit status:
  0  every answer given is texgate's too, or with --on the driver's
  1  an answer differs, or the driver crashes or hangs
  2  a file cannot be read or has a mistake, bad usage, or a failed write
  3  no answer differs, but the backend or the driver cannot play some cases)";

constexpr std::array<std::string_view, 3> kBackends = {"cpu", "null", "vulkan"};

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
                  {"--backend",
                   "NAME",
                   "What keeps the texels: cpu (the default), vulkan, or null, which has none and "
                   "so does not check pixels or lookups",
                   &backend_,
                   {kBackends.begin(), kBackends.end()}},
                  DriverFlag("--on", "Take the answers from a real driver", on_),
                  {"--quiet", "", "Print only mismatches and a count", &quiet_},
                  {"--json", "", "Print one JSON object on each line", &json_},
                  {"--memory-budget", "BYTES",
                   fmt::format("Memory for a context's images and buffers on the cpu backend; K, M "
                               "or G may follow (default {}M)",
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
    if (const Objection objection = OpenBackend(options)) return console.Fail(*objection);
    const std::optional<OpenedDriver> opened = on_ ? OpenDriver(*on_, console) : std::nullopt;
    if (on_ && !opened) return kExitTrouble;
    if (opened && !options.profile) options.profile = opened->context.described.profile;

    const auto make_output = json_ ? script::MakeJsonOutput : script::MakeTextOutput;
    const std::unique_ptr<script::Output> output = make_output(
        quiet_ ? script::Detail::kQuiet : script::Detail::kFull, console.out, console.errors);
    script::Tally total;
    if (opened) {
      compare::DriverPlayer player(*opened->driver, *output);
      PlayFiles(console, player, options);
      total = player.Finish();
    } else {
      total = PlayFiles(console, *output, options);
    }
    output->Finish(total);
    if (total.mistakes > 0) return kExitTrouble;
    if (total.mismatches > 0) return kExitDifference;
    return total.skipped > 0 ? kExitIncomplete : kExitSuccess;
  }

 private:
  script::Tally PlayFiles(const Console& console, script::Observer& observer,
                          const script::PlayOptions& options) const {
    script::Tally total;
    for (const std::string& file : files_) {
      if (!observer.WantsMore()) break;
      total += file == "-" ? script::Play(console.in, "<stdin>", observer, options)
                           : script::PlayFile(file, observer, options);
    }
    return total;
  }

  Objection ReadFlags(script::PlayOptions& options) const {
    if (files_.empty()) return "run needs a FILE, or - for standard input";
    if (profile_ == "-" && std::find(files_.begin(), files_.end(), "-") != files_.end()) {
      return "standard input cannot be both the profile and a script";
    }
    if (on_ && (backend_ || memory_budget_)) {
      return fmt::format("{} is for texgate's own answers, and does not go with --on",
                         backend_ ? "--backend" : "--memory-budget");
    }
    const std::string backend = backend_.value_or("cpu");
    if (std::find(kBackends.begin(), kBackends.end(), backend) == kBackends.end()) {
      return fmt::format("--backend: unknown backend '{}' (there are {}){}",
                         script::Excerpt(backend), fmt::join(kBackends, ", "),
                         script::DidYouMean(backend, kBackends));
    }
    if (memory_budget_) {
      if (backend != "cpu")
        return fmt::format("--memory-budget is for the cpu backend, not --backend {}", backend);
      const std::optional<int64_t> bytes = ParseByteSize(*memory_budget_);
      if (!bytes) {
        return fmt::format("--memory-budget: '{}' is not a size such as 65536, 64K, 512M or 2G",
                           script::Excerpt(*memory_budget_));
      }
      options.make_backend = [budget = *bytes] { return MakeCpuBackend(budget); };
    }
    return std::nullopt;
  }

  Objection OpenBackend(script::PlayOptions& options) const {
    if (backend_ == "null") {
      options.make_backend = [] { return MakeNullBackend(); };
      options.keeps_texels = false;
    } else if (backend_ == "vulkan") {
      // A device takes long to open, so all contexts share it.
      const std::variant<VulkanBackend, std::string> opened = MakeVulkanBackend();
      if (const auto* why = std::get_if<std::string>(&opened)) return *why;
      options.make_backend = [backend = std::get<VulkanBackend>(opened).backend] {
        return backend;
      };
    }
    return std::nullopt;
  }

  std::vector<std::string> files_;
  std::optional<std::string> backend_;
  std::optional<std::string> on_;
  std::optional<std::string> profile_;
  std::optional<std::string> api_;
  std::optional<std::string> memory_budget_;
  bool quiet_ = false;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> MakeRunCommand() { return std::make_unique<RunCommand>(); }

}  // namespace texgate::cli
