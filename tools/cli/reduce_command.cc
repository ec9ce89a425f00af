// `texgate reduce`: takes out of a script the calls that do not matter.
#include <fmt/core.h>

#include <algorithm>
#include <fstream>

#include "tools/cli/command.h"
#include "tools/cli/driver_flag.h"
#include "tools/compare/campaign.h"
#include "tools/compare/reduction.h"
#include "tools/compare/reproducers.h"
#include "tools/reduce/script_reduction.h"
#include "tools/script/output.h"
#include "validation/rules.h"

namespace texgate::cli {
namespace {

constexpr const char* kFooter =
    R"(It prints the shorter script. That keeps the first answer that differs from
texgate's, or else the last diagnostic. With --against it keeps the first thing
that the driver does wrong.

Examples:
  texgate reduce frame.calls > small.calls
  texgate reduce --rule texture-not-filterable frame.calls
  texgate reduce --against mesa frame.calls

Exit status:
  0  the script was printed
  1  the script has nothing to keep
  2  it cannot be read or has a mistake, there is no such driver, or bad usage)";

// Enough for a few minutes of hangs.
constexpr int kEffort = 3000;

std::vector<std::string_view> RuleNames() {
  std::vector<std::string_view> names;
  for (const Rule* rule : rules::All()) names.push_back(rule->name);
  return names;
}

bool CanPlay(const OpenedDriver& opened, const reduce::Case& each) {
  return !IsWebgl(each.profile.api()) &&
         each.profile.api() <= opened.context.described.profile.api();
}

class ReduceCommand : public Command {
 public:
  Usage Describe() override {
    return {.name = "reduce",
            .summary = "Cut a call script down to the calls that show its fault",
            .operands = {"FILE", "A call script; - is standard input", &files_},
            .flags = {DriverFlag("--against", "Keep what this driver does wrong", against_),
                      {"--rule", "NAME", "Keep the first call that breaks this rule", &rule_}},
            .footer = kFooter};
  }

  int Run(const Console& console) override {
    if (const Objection objection = CheckFlags()) return console.Fail(*objection);
    const std::optional<OpenedDriver> opened =
        against_ ? OpenDriver(*against_, console) : std::nullopt;
    if (against_ && !opened) return kExitTrouble;
    const std::string& path = files_.front();
    std::ifstream file;
    if (path != "-") file.open(path, std::ios::binary);
    if (path != "-" && !file) {
      return console.Fail(fmt::format("'{}' cannot be read: {}", script::Printable(path),
                                      std::generic_category().message(errno)));
    }
    const auto problems =
        script::MakeTextOutput(script::Detail::kQuiet, console.out, console.errors);
    const auto cases = reduce::ReadCases(
        path == "-" ? console.in : file, path == "-" ? "<stdin>" : path, *problems,
        opened ? std::optional(opened->context.described.profile) : std::nullopt);
    if (!cases) return kExitTrouble;
    if (opened &&
        !std::ranges::any_of(*cases,
                             [&](const reduce::Case& each) { return CanPlay(*opened, each); }) &&
        !cases->empty()) {
      return console.Fail(
          fmt::format("the driver gives no context of {}, so it can play none of the script",
                      Info(cases->front().profile.api()).title));
    }
    const std::optional<std::string> reduced =
        opened ? KeepDifference(*opened, *cases) : reduce::ReduceScript(*cases, rule_);
    if (!reduced) {
      console.errors << "texgate: nothing to keep: " << WhatIsMissing() << '\n';
      return kExitDifference;
    }
    console.out << *reduced;
    return kExitSuccess;
  }

 private:
  Objection CheckFlags() const {
    if (files_.size() != 1) return "reduce needs one FILE, or - for standard input";
    if (!rule_) return std::nullopt;
    std::vector<std::string_view> names = RuleNames();
    if (against_)
      names.insert(names.end(), compare::kDifferenceKinds.begin(), compare::kDifferenceKinds.end());
    if (std::find(names.begin(), names.end(), *rule_) != names.end()) return std::nullopt;
    return fmt::format("--rule: unknown rule '{}'{}", script::Excerpt(*rule_),
                       script::DidYouMean(*rule_, names));
  }

  std::string WhatIsMissing() const {
    if (against_)
      return "the driver does nothing wrong" + (rule_ ? " under " + *rule_ : "") +
             " in the calls that it can play";
    return rule_ ? "no call breaks " + *rule_
                 : "every answer matches, and no call has a diagnostic";
  }

  std::optional<std::string> KeepDifference(const OpenedDriver& opened,
                                            std::span<const reduce::Case> cases) const {
    for (const reduce::Case& each : cases) {
      if (!CanPlay(opened, each)) continue;
      std::vector<sequence::Step> steps;
      for (const reduce::Line& line : each.lines) steps.push_back(line.step);
      const driver::ContextRequest request = compare::RequestFor(each.profile);
      const auto found = compare::FindDifference(*opened.driver, request, steps,
                                                 [&](const compare::Difference& difference) {
                                                   return !rule_ || difference.rule == *rule_;
                                                 });
      if (!found) continue;
      return compare::ToScript(
          compare::Reduce(*opened.driver, request, *found, kEffort).value_or(*found),
          compare::NameOf(opened.context.described));
    }
    return std::nullopt;
  }

  std::vector<std::string> files_;
  std::optional<std::string> against_;
  std::optional<std::string> rule_;
};

}  // namespace

std::unique_ptr<Command> MakeReduceCommand() { return std::make_unique<ReduceCommand>(); }

}  // namespace texgate::cli
