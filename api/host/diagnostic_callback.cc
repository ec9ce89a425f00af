#include "api/host/diagnostic_callback.h"

#include <deque>
#include <string>
#include <vector>

#include "api/debug_output.h"
#include "api/diagnosis/diagnostic.h"
#include "api/host/string_list.h"

namespace texgate::hosting {
namespace {

// Holds what a tg_diagnostic points to.
class Pointees {
 public:
  const char* Text(std::string_view text) { return texts_.emplace_back(text).c_str(); }

  template <typename Range>
  const char* const* List(const Range& texts) {
    return lists_.emplace_back(texts).data();
  }

  const tg_fix* const* Fixes(const std::vector<Fix>& fixes) {
    for (const Fix& fix : fixes) {
      fixes_.push_back({sizeof(tg_fix), fix.text.c_str(), fix.api.empty() ? nullptr : Text(fix.api),
                        fix.extensions.size(), List(fix.extensions), fix.calls.size(),
                        List(fix.calls)});
      fix_pointers_.push_back(&fixes_.back());
    }
    return fix_pointers_.data();
  }

  const tg_operand* const* Operands(const std::vector<Diagnostic::Value>& values) {
    for (const Diagnostic::Value& value : values) {
      operands_.push_back({sizeof(tg_operand), Text(value.name), value.text.c_str(),
                           value.number.has_value(), value.number.value_or(0)});
      operand_pointers_.push_back(&operands_.back());
    }
    return operand_pointers_.data();
  }

 private:
  std::deque<std::string> texts_;
  std::deque<StringList> lists_;
  std::deque<tg_fix> fixes_;
  std::deque<tg_operand> operands_;
  std::vector<const tg_fix*> fix_pointers_;
  std::vector<const tg_operand*> operand_pointers_;
};

void Deliver(const tg_host& host, const Call& call, const Finding& finding,
             const Diagnostic& words) {
  const Rule& rule = finding.verdict.rule();
  Pointees held;
  const tg_diagnostic diagnostic = {
      .size = sizeof(tg_diagnostic),
      .rule = held.Text(rule.name),
      .id = DebugId(rule),
      .call = held.Text(call.name),
      .error = finding.refused ? rule.outcome.error : GL_NO_ERROR,
      .framebuffer_status = rule.outcome.status,
      .headline = words.headline.c_str(),
      .message = words.message.c_str(),
      .note_count = words.notes.size(),
      .notes = held.List(words.notes),
      .operand_count = words.values.size(),
      .operands = held.Operands(words.values),
      .spec = words.spec.c_str(),
      .fix_count = words.fixes.size(),
      .fixes = held.Fixes(words.fixes),
      .text = held.Text(ToText(words)),
  };
  host.diagnose(host.user, &diagnostic);
}

}  // namespace

void DeferDiagnostic(tg_context& context, const Report& report) {
  context.Defer([host = context.host, call = &report.call, finding = report.finding,
                 words = Explain(report)] { Deliver(host, *call, finding, words); });
}

}  // namespace texgate::hosting
