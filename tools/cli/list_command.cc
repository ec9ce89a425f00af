// `texgate list`: the names that texgate knows.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "tools/cli/command.h"
#include "tools/cli/profile_flags.h"
#include "tools/reference/extension_pages.h"
#include "tools/reference/format_pages.h"
#include "tools/reference/rule_pages.h"
#include "tools/script/problem.h"

namespace texgate::cli {
namespace {

constexpr std::array<std::string_view, 3> kKinds = {"extensions", "formats", "rules"};

constexpr const char* kFooter = R"(Each line begins with a name that `texgate explain` takes.

Examples:
  texgate list extensions
  texgate list formats --profile webgl1+all
  texgate list rules --format markdown)";

class ListCommand : public Command {
 public:
  Usage Describe() override {
    return {.name = "list",
            .summary = "List the extensions, formats or rules that texgate knows",
            .operands = {"KIND",
                         "extensions, formats or rules",
                         &kinds_,
                         {kKinds.begin(), kKinds.end()}},
            .flags = {{"--profile", "PROFILE",
                       "Only the extensions or formats that this device has", &profile_},
                      ApiFlag(api_),
                      {"--format",
                       "FORMAT",
                       "text, or for rules markdown: the whole reference",
                       &format_,
                       {"text", "markdown"}}},
            .footer = kFooter};
  }

  int Run(const Console& console) override {
    if (const Objection objection = CheckUsage()) return console.Fail(*objection);
    if (kinds_[0] == "rules") {
      console.out << (format_ == "markdown" ? reference::RuleReference() : reference::ListRules());
      return kExitSuccess;
    }
    const auto devices = LoadProfiles(NoneOrOne(profile_), api_, console);
    if (!devices) return kExitTrouble;
    const Profile* profile = devices->empty() ? nullptr : &devices->front().profile;
    console.out << (kinds_[0] == "formats" ? reference::ListFormats(profile)
                                           : reference::ListExtensions(profile));
    return kExitSuccess;
  }

 private:
  Objection CheckUsage() const {
    if (kinds_.size() != 1) return "list needs one of extensions, formats and rules";
    if (std::find(kKinds.begin(), kKinds.end(), kinds_[0]) == kKinds.end()) {
      return fmt::format("cannot list '{}': there are extensions, formats and rules{}",
                         script::Excerpt(kinds_[0]), script::DidYouMean(kinds_[0], kKinds));
    }
    const bool rules = kinds_[0] == "rules";
    if (rules && (profile_ || api_)) return "--profile and --api do not apply to rules";
    if (format_ && format_ != "text" && !(rules && format_ == "markdown")) {
      return fmt::format("--format: {} can be listed as text{}, not as '{}'", kinds_[0],
                         rules ? " or markdown" : "", script::Excerpt(*format_));
    }
    return std::nullopt;
  }

  std::vector<std::string> kinds_;
  std::optional<std::string> profile_;
  std::optional<std::string> api_;
  std::optional<std::string> format_;
};

}  // namespace

std::unique_ptr<Command> MakeListCommand() { return std::make_unique<ListCommand>(); }

}  // namespace texgate::cli
