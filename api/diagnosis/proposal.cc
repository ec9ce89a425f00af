#include "api/diagnosis/proposal.h"

#include <fmt/format.h>

#include <algorithm>

#include "api/diagnosis/steps.h"
#include "api/diagnosis/wording.h"

namespace texgate::diagnosis {
namespace {

// An application that has enabled an extension cannot move to a version that lacks it.
bool KeepsEnabledExtensions(const Capabilities& caps, Api api) {
  return std::all_of(kExtensions.begin(), kExtensions.end(), [&](const ExtensionInfo& extension) {
    return !caps.enabled().Has(extension.id) || extension.apis.Holds(api, {});
  });
}

std::string Describe(const Capabilities& caps, const Requirement& way) {
  std::vector<std::string> lacking;
  std::vector<std::string> dormant;
  for (const Extension extension : way.extensions) {
    (caps.profile().extensions().Has(extension) ? dormant : lacking)
        .emplace_back(Info(extension).name);
  }
  std::vector<std::string> parts;
  if (way.api)
    parts.push_back(
        fmt::format("use {} (this is {})", Info(*way.api).title, Info(caps.api()).title));
  if (!dormant.empty())
    parts.push_back(
        fmt::format("enable {} (supported, but not enabled)", Enumerate(dormant, "and")));
  if (!lacking.empty()) {
    const char* them = lacking.size() == 1 ? "it" : "them";
    parts.push_back(fmt::format("use a device that has {}{} (this device lacks {})",
                                Enumerate(lacking, "and"),
                                caps.webgl() ? fmt::format(", and enable {}", them) : "", them));
  }
  return fmt::format("{}", fmt::join(parts, ", and "));
}

}  // namespace

bool NamesAbsentState(const Situation& situation) {
  const Condition* unmet = situation.verdict.unmet();
  if (unmet == nullptr || unmet->never()) return false;
  const std::vector<size_t> suspects = SuspectParameters(situation);
  if (suspects.size() != 1) return false;
  const std::string_view name = situation.call.call().parameters()[suspects.front()].name;
  return name == "pname" || name == "cap";
}

Ideas ProposeRemedies(const Situation& situation) {
  if (NamesAbsentState(situation)) return {{LeaveOut("leave this call out")}};
  for (const std::span<const Remedy> remedies :
       {TextureRemedies(), FramebufferRemedies(), TransferRemedies(), ObjectRemedies(),
        ImageRemedies(), DrawRemedies(), ContextRemedies()}) {
    for (const Remedy& remedy : remedies) {
      if (situation.verdict.Is(*remedy.rule)) return remedy.propose(situation);
    }
  }
  return {};
}

Ideas ProposeProfiles(const Situation& situation) {
  const Condition* unmet = situation.verdict.unmet();
  const Capabilities& caps = situation.state.caps;
  Ideas ideas;
  if (unmet == nullptr) return ideas;
  for (const Requirement& way : WaysToMeet(*unmet, caps.api(), caps.enabled())) {
    if (way.api && !KeepsEnabledExtensions(caps, *way.api)) continue;
    ideas.push_back({{.text = Describe(caps, way), .requirement = way}});
  }
  return ideas;
}

std::vector<size_t> SuspectParameters(const Situation& situation) {
  std::vector<size_t> suspects;
  const auto add = [&](std::string_view name) {
    if (const std::optional<size_t> index = situation.call.call().FindParameter(name))
      suspects.push_back(*index);
  };
  for (const Operand& operand : situation.verdict.operands()) {
    if (const auto* parameter = std::get_if<ParameterName>(&operand)) add(parameter->name);
  }
  for (std::string_view rest = situation.verdict.rule().suspects; !rest.empty();) {
    const std::string_view name = rest.substr(0, rest.find(' '));
    add(name);
    rest.remove_prefix(std::min(name.size() + 1, rest.size()));
  }
  return suspects;
}

}  // namespace texgate::diagnosis
