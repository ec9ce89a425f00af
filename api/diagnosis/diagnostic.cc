#include "api/diagnosis/diagnostic.h"

#include <fmt/format.h>

#include "api/diagnosis/fix_search.h"
#include "api/diagnosis/notes.h"
#include "api/diagnosis/shared_rules.h"
#include "api/diagnosis/subject.h"
#include "api/diagnosis/wording.h"
#include "validation/rules.h"

namespace texgate {
namespace {

using diagnosis::Situation;
using diagnosis::Text;

// What is incomplete; empty if the rule is about the call alone.
std::string Incomplete(const Situation& situation) {
  const State& state = situation.state;
  const Outcome& outcome = situation.verdict.rule().outcome;
  if (outcome.subject == Outcome::Subject::kTexture) {
    const diagnosis::Sampling sampling = SamplingAtFault(situation);
    return fmt::format("{} on unit {} is incomplete", Text(sampling.texture.id()), sampling.unit);
  }
  if (outcome.subject == Outcome::Subject::kFramebuffer) {
    return fmt::format("{} is incomplete ({})",
                       Text(state.BoundFramebuffer(FramebufferAtFault(situation)).id()),
                       Text(outcome.status));
  }
  return {};
}

std::string Headline(const Situation& situation, bool refused) {
  const Outcome& outcome = situation.verdict.rule().outcome;
  std::string_view call = situation.call.call().name;
  // These stand for whichever call the application made.
  if (call == "tgPrepareDraw") call = "the draw";
  if (call == "tgPrepareDispatch") call = "the dispatch";
  std::string incomplete = Incomplete(situation);
  if (refused)
    return fmt::format("{} fails with {}{}{}", call, Text(outcome.error),
                       incomplete.empty() ? "" : ": ", incomplete);
  if (outcome.subject == Outcome::Subject::kTexture)
    return incomplete + " and samples as (0, 0, 0, 1)";
  if (outcome.subject == Outcome::Subject::kFramebuffer) return incomplete;
  if (outcome.subject == Outcome::Subject::kImageUnit) {
    return fmt::format("image unit {} is invalid, so loads give 0 and stores are lost",
                       situation.Get<int64_t>("unit"));
  }
  if (situation.verdict.Is(rules::kExtensionUnsupported))
    return fmt::format("{} returns GL_FALSE", call);
  return fmt::format("{} has an undefined result", call);
}

std::vector<Diagnostic::Value> Values(const Verdict& verdict) {
  const OperandNames names = NamesOfOperands(verdict.rule());
  std::vector<Diagnostic::Value> values;
  for (size_t i = 0; i < names.count; ++i) {
    const Operand& operand = verdict.operands()[i];
    const auto* number = std::get_if<int64_t>(&operand);
    values.push_back(
        {names.names[i], Text(operand), number != nullptr ? std::optional(*number) : std::nullopt});
  }
  return values;
}

}  // namespace

Diagnostic Explain(const Report& report) {
  const auto& [verdict, refused] = report.finding;
  const Rule& rule = verdict.rule();
  const diagnosis::HeldCall call(report);
  const Situation situation = {report.state, report.state, call, verdict};
  return {.severity = refused ? "error" : "warning",
          .rule = rule.name,
          .error = refused ? Text(rule.outcome.error) : "",
          .status = rule.outcome.status != GL_NONE ? Text(rule.outcome.status) : "",
          .headline = Headline(situation, refused),
          .message = diagnosis::Message(verdict),
          .notes = diagnosis::Notes(situation),
          .values = Values(verdict),
          .spec = diagnosis::Citation(diagnosis::SectionsFor(rule, report.call.name),
                                      report.state.caps.api()),
          .fixes = diagnosis::FindFixes(report)};
}

std::string DebugText(const Report& report) {
  std::string text = ToText(Explain(report));
  text.pop_back();
  return text;
}

std::string ToText(const Diagnostic& diagnostic) {
  std::string text = fmt::format("{}: {} [{}]\n  {}\n", diagnostic.severity, diagnostic.headline,
                                 diagnostic.rule, diagnostic.message);
  for (const std::string& note : diagnostic.notes) text += fmt::format("  {}\n", note);
  text += fmt::format("  spec: {}\n", diagnostic.spec);
  for (const Fix& fix : diagnostic.fixes) text += fmt::format("  fix:  {}\n", fix.text);
  return text;
}

}  // namespace texgate
