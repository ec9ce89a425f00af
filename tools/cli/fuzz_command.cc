// `texgate fuzz`: looks for the faults of a real driver.
#include <fmt/core.h>

#include <cmath>
#include <random>

#include "tools/cli/command.h"
#include "tools/cli/driver_flag.h"
#include "tools/cli/flag_number.h"
#include "tools/compare/campaign.h"
#include "tools/script/problem.h"

namespace texgate::cli {
namespace {

constexpr const char* kFooter =
    R"(Each finding is written as a call script and as a C program.

Examples:
  texgate fuzz --against mesa
  texgate fuzz --against ./libEGL.so --seed 7 --runs 500 --out faults

Exit status:
  0  the driver gave only answers that the specifications allow
  1  there are findings
  2  there is no such driver, the findings cannot be written, or bad usage)";

constexpr double kDefaultSeconds = 30;
constexpr const char* kDefaultFolder = "texgate-findings";

class FuzzCommand : public Command {
 public:
  Usage Describe() override {
    return {
        .name = "fuzz",
        .summary = "Play generated calls on a real driver, and reduce each fault to a few lines",
        .operands = {"", "", &operands_},
        .flags = {DriverFlag("--against", "The driver", against_),
                  {"--seed", "N", "Repeat the runs of this seed, in place of a random one", &seed_},
                  {"--seconds", "S",
                   fmt::format("Look for this long (default {})", kDefaultSeconds), &seconds_},
                  {"--runs", "N", "Play this many sequences, however long that takes", &runs_},
                  {"--out", "DIR",
                   fmt::format("The folder for findings (default {})", kDefaultFolder), &out_}},
        .footer = kFooter};
  }

  int Run(const Console& console) override {
    compare::CampaignOptions options;
    if (const Objection objection = ReadFlags(options)) return console.Fail(*objection);
    const std::optional<OpenedDriver> opened = OpenDriver(*against_, console);
    if (!opened) return kExitTrouble;
    const auto findings = compare::RunCampaign(*opened->driver, opened->context, options,
                                               console.out, console.errors);
    if (const auto* failure = std::get_if<driver::Failure>(&findings))
      return console.Fail(failure->message);
    return std::get<size_t>(findings) == 0 ? kExitSuccess : kExitDifference;
  }

 private:
  Objection ReadFlags(compare::CampaignOptions& options) const {
    if (!operands_.empty()) {
      return fmt::format("fuzz does not take '{}'; a driver goes after --against",
                         script::Excerpt(operands_.front()));
    }
    if (!against_) return "fuzz needs --against mesa, or --against and the path of a libEGL.so";
    if (seconds_ && runs_) return "--seconds and --runs do not go together";
    const std::optional<uint64_t> seed = seed_ ? Parse<uint64_t>(*seed_) : std::random_device()();
    if (!seed)
      return fmt::format("--seed: '{}' is not a whole number from 0 to {}", script::Excerpt(*seed_),
                         UINT64_MAX);
    const std::optional<double> seconds = seconds_ ? Parse<double>(*seconds_) : kDefaultSeconds;
    if (!seconds || !std::isfinite(*seconds) || *seconds <= 0)
      return fmt::format("--seconds: '{}' is not a number above 0", script::Excerpt(*seconds_));
    const std::optional<int64_t> runs = runs_ ? Parse<int64_t>(*runs_) : std::nullopt;
    if (runs_ && runs.value_or(0) <= 0)
      return fmt::format("--runs: '{}' is not a whole number above 0", script::Excerpt(*runs_));
    if (out_ == "") return "--out: the name of the folder is empty";
    options = {*seed, runs, std::chrono::duration<double>(*seconds), out_.value_or(kDefaultFolder)};
    return std::nullopt;
  }

  std::vector<std::string> operands_;
  std::optional<std::string> against_;
  std::optional<std::string> seed_;
  std::optional<std::string> seconds_;
  std::optional<std::string> runs_;
  std::optional<std::string> out_;
};

}  // namespace

std::unique_ptr<Command> MakeFuzzCommand() { return std::make_unique<FuzzCommand>(); }

}  // namespace texgate::cli
