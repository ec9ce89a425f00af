// `texgate explain`: all about one format, rule or extension.
#include <absl/strings/ascii.h>
#include <absl/strings/match.h>
#include <fmt/format.h>

#include <algorithm>

#include "core/profile_string.h"
#include "formats/text.h"
#include "tools/cli/command.h"
#include "tools/cli/profile_flags.h"
#include "tools/reference/extension_pages.h"
#include "tools/reference/format_pages.h"
#include "tools/reference/rule_pages.h"
#include "tools/script/known_names.h"
#include "tools/script/problem.h"
#include "validation/rules.h"

namespace texgate::cli {
namespace {

constexpr const char* kFooter = R"(Examples:
  texgate explain RGBA32F --profile es3.0
  texgate explain RGBA/HALF_FLOAT_OES
  texgate explain texture-not-filterable
  texgate explain EXT_float_blend
  texgate explain GL_FRAMEBUFFER_UNSUPPORTED)";

// The nearest name, or else the first few that have the word in them.
std::string Suggestion(std::string_view word, std::span<const std::string_view> known) {
  constexpr size_t kMost = 6;
  if (std::string near = script::DidYouMean(word, known); !near.empty()) return near;
  const std::string part = absl::AsciiStrToLower(std::string(word));
  std::vector<std::string_view> found;
  for (const std::string_view each : known) {
    if (part.size() > 2 && absl::StrContains(absl::AsciiStrToLower(std::string(each)), part))
      found.push_back(each);
  }
  if (found.empty()) return "";
  const std::string more =
      found.size() > kMost ? fmt::format(" and {} more", found.size() - kMost) : "";
  found.resize(std::min(found.size(), kMost));
  return fmt::format("; it is part of {}{}", fmt::join(found, ", "), more);
}

std::string UnknownNameMessage(std::string_view name) {
  if (std::holds_alternative<Profile>(ParseProfile(name))) {
    return fmt::format(
        "{0} is a profile; write --profile {0}, or see all of it with 'texgate matrix --profile "
        "{0}'",
        script::Excerpt(name));
  }
  if (const std::optional<std::string_view> real = script::FindRegisteredExtension(name)) {
    return fmt::format("{} is a real extension, but texgate has no rules for it", *real);
  }
  const std::vector<query::FormatFacts> formats = query::Formats();
  std::vector<std::string_view> known;
  known.reserve(formats.size() + rules::All().size() + kExtensions.size());
  for (const query::FormatFacts& format : formats) known.push_back(WithoutGlPrefix(format.name));
  for (const Rule* rule : rules::All()) known.push_back(rule->name);
  for (const ExtensionInfo& extension : kExtensions) known.push_back(extension.name);
  return fmt::format(
      "'{}' is no format, rule or extension that texgate knows{}\nSee 'texgate list formats', "
      "'rules' and 'extensions'.",
      script::Excerpt(name), Suggestion(WithoutGlPrefix(name), known));
}

// One page for each format that the name stands for, and none if it is unknown.
std::vector<std::string> Pages(std::string_view name, const profile::Loaded* device) {
  const std::string label = device != nullptr ? script::Printable(device->label) : "";
  if (const Rule* rule = reference::FindRule(name)) return {reference::ExplainRule(*rule)};
  if (std::string page = reference::ExplainResult(name); !page.empty()) return {page};
  if (const std::optional<Extension> extension = FindExtension(name)) {
    return {reference::ExplainExtension(*extension, device != nullptr ? &device->profile : nullptr,
                                        label)};
  }
  std::vector<std::string> pages;
  for (const query::FormatFacts& format : reference::FindFormats(name)) {
    pages.push_back(device != nullptr ? reference::ExplainFormat(format, device->profile, label)
                                      : reference::ExplainFormat(format));
  }
  return pages;
}

class ExplainCommand : public Command {
 public:
  Usage Describe() override {
    return {.name = "explain",
            .summary = "Tell all about a format, a rule or an extension",
            .operands = {"NAME", "A name that `texgate list` prints, or a GL error", &names_},
            .flags = {{"--profile", "PROFILE", "The device to explain it on: a string or a file",
                       &profiles_},
                      ApiFlag(api_)},
            .footer = kFooter};
  }

  int Run(const Console& console) override {
    if (names_.empty())
      return console.Fail("explain needs the NAME of a format, a rule or an extension");
    const auto devices = LoadProfiles(profiles_, api_, console);
    if (!devices) return kExitTrouble;
    std::vector<const profile::Loaded*> each_device;
    for (const profile::Loaded& device : *devices) each_device.push_back(&device);
    if (each_device.empty()) each_device.push_back(nullptr);

    std::vector<std::string> all;
    for (const std::string& name : names_) {
      for (const profile::Loaded* device : each_device) {
        const std::vector<std::string> pages = Pages(name, device);
        if (pages.empty()) return console.Fail(UnknownNameMessage(name));
        all.insert(all.end(), pages.begin(), pages.end());
      }
    }
    // A rule's page is the same on every device.
    all.erase(std::unique(all.begin(), all.end()), all.end());
    console.out << fmt::format("{}", fmt::join(all, "\n"));
    return kExitSuccess;
  }

 private:
  std::vector<std::string> names_;
  std::vector<std::string> profiles_;
  std::optional<std::string> api_;
};

}  // namespace

std::unique_ptr<Command> MakeExplainCommand() { return std::make_unique<ExplainCommand>(); }

}  // namespace texgate::cli
