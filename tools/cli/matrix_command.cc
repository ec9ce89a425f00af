// `texgate matrix`: what some devices can do with each format.
#include <fmt/core.h>

#include <utility>

#include "tools/cli/command.h"
#include "tools/cli/table_flags.h"
#include "tools/script/problem.h"

namespace texgate::cli {
namespace {

constexpr const char* kFooter = R"(Examples:
  texgate matrix --profile es3.0+EXT_color_buffer_float --only float
  texgate matrix --profile webgl1+all --profile webgl2 --only RGBA16F RGB/FLOAT
  texgate matrix --profile es3.0 --table copy
  texgate matrix --profile phone.txt --format html > phone.html)";

class MatrixCommand : public Command {
 public:
  Usage Describe() override {
    std::vector<Flag> flags = flags_.Describe("formats");
    flags.insert(flags.begin(),
                 {"--profile", "PROFILE",
                  "The device: a string or a file. Several stand side by side", &profiles_});
    return {.name = "matrix",
            .summary = "Print what a device can do with each format, and why not",
            .operands = {"", "", &operands_},
            .flags = std::move(flags),
            .footer = kFooter};
  }

  int Run(const Console& console) override {
    if (!operands_.empty() && !flags_.ExtendOnly(operands_)) {
      return console.Fail(fmt::format("'{}' needs a flag before it, such as --profile or --only",
                                      script::Excerpt(operands_[0])));
    }
    if (profiles_.empty()) return console.Fail("matrix needs a device, such as --profile es3.0");
    const std::optional<matrix::Report> report = flags_.Matrix(profiles_, console);
    if (!report) return kExitTrouble;
    flags_.Print(*report, console);
    return kExitSuccess;
  }

 private:
  std::vector<std::string> operands_;
  std::vector<std::string> profiles_;
  TableFlags flags_;
};

}  // namespace

std::unique_ptr<Command> MakeMatrixCommand() { return std::make_unique<MatrixCommand>(); }

}  // namespace texgate::cli
