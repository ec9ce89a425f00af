// `texgate diff`: where the matrices of two devices differ.
#include <fmt/core.h>

#include <algorithm>

#include "tools/cli/command.h"
#include "tools/cli/table_flags.h"

namespace texgate::cli {
namespace {

constexpr const char* kFooter =
    R"(A line with - is what only the first can do, and one with + what only the
second can. The exit status is 0 if nothing differs, 1 if something does, and 2
for trouble.

Examples:
  texgate diff es3.0 es3.2
  texgate diff phone.txt tablet.txt --only float
  texgate diff es3.0 es3.0+EXT_color_buffer_float --table blit)";

class DiffCommand : public Command {
 public:
  Usage Describe() override {
    return {.name = "diff",
            .summary = "Print what one device can do and another cannot",
            .operands = {"PROFILE", "Two devices, each a string or a file", &operands_},
            .flags = flags_.Describe("all"),
            .footer = kFooter};
  }

  int Run(const Console& console) override {
    const std::span<const std::string> operands = operands_;
    if (operands.size() < 2 || (operands.size() > 2 && !flags_.ExtendOnly(operands.subspan(2)))) {
      return console.Fail(fmt::format(
          "diff needs two profiles, such as es3.0 es3.2, but was given {}", operands.size()));
    }
    const std::optional<matrix::Report> report = flags_.Difference(operands.first<2>(), console);
    if (!report) return kExitTrouble;
    flags_.Print(*report, console);
    const bool same = std::all_of(report->tables.begin(), report->tables.end(),
                                  [](const matrix::Table& table) { return table.rows.empty(); });
    return same ? kExitSuccess : kExitDifference;
  }

 private:
  std::vector<std::string> operands_;
  TableFlags flags_;
};

}  // namespace

std::unique_ptr<Command> MakeDiffCommand() { return std::make_unique<DiffCommand>(); }

}  // namespace texgate::cli
