#include "tools/reference/rule_pages.h"

#include <absl/strings/str_replace.h>
#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "api/diagnosis/wording.h"
#include "formats/text.h"
#include "formats/token_name.h"
#include "tools/reference/columns.h"
#include "tools/script/number.h"
#include "validation/rules.h"

namespace texgate::reference {
namespace {

std::string Result(const Rule& rule) {
  if (rule.outcome.subject == Outcome::Subject::kTexture) return "incomplete texture";
  if (rule.outcome.error == GL_NO_ERROR) return "warning";
  return TokenName(rule.outcome.subject == Outcome::Subject::kFramebuffer ? rule.outcome.status
                                                                          : rule.outcome.error);
}

std::string Consequence(const Rule& rule) {
  switch (rule.outcome.subject) {
    case Outcome::Subject::kTexture:
      return "the texture is incomplete, and samples as (0, 0, 0, 1)";
    case Outcome::Subject::kFramebuffer:
      return fmt::format(
          "the framebuffer's status is {}, and a call that draws to it or reads from it fails with "
          "{}",
          TokenName(rule.outcome.status), TokenName(rule.outcome.error));
    case Outcome::Subject::kImageUnit:
      return "the image unit is invalid, so loads give 0 and stores are lost";
    case Outcome::Subject::kCall:
      break;
  }
  if (rule.outcome.error == GL_NO_ERROR) return "a warning; the call gives no error";
  return fmt::format("the call fails with {}, and changes nothing", TokenName(rule.outcome.error));
}

// Each place once, however many APIs take the rule from it.
std::vector<std::string> Citations(const Rule& rule) {
  std::vector<std::string> citations;
  for (const ApiInfo& api : kApis) {
    std::string citation = diagnosis::Citation(rule.sections, api.api);
    if (!citation.empty() &&
        std::find(citations.begin(), citations.end(), citation) == citations.end()) {
      citations.push_back(std::move(citation));
    }
  }
  return citations;
}

std::string Markdown(std::string_view text) {
  return absl::StrReplaceAll(std::string(text), {{"|", "\\|"}, {"*", "\\*"}, {"<", "\\<"}});
}

std::vector<const Rule*> ByName() {
  std::vector sorted(rules::All().begin(), rules::All().end());
  std::sort(sorted.begin(), sorted.end(),
            [](const Rule* a, const Rule* b) { return a->name < b->name; });
  return sorted;
}

}  // namespace

const Rule* FindRule(std::string_view name) {
  if (name.starts_with('[') && name.ends_with(']')) name = name.substr(1, name.size() - 2);
  for (const Rule* rule : rules::All()) {
    if (EqualsIgnoringCase(name, rule->name)) return rule;
  }
  return nullptr;
}

std::string ExplainRule(const Rule& rule) {
  return fmt::format("{} (rule)\n{}", rule.name,
                     Columns({{"message", std::string(rule.message)},
                              {"result", Consequence(rule)},
                              {"spec", fmt::format("{}", fmt::join(Citations(rule), "\n"))}}));
}

std::string ExplainResult(std::string_view name) {
  // As glGetError's value shows in a log.
  script::Number number;
  const bool is_number = !script::ParseNumber(name, number) && number.fits_32_bits();
  const std::string wanted =
      is_number ? TokenName(static_cast<GLenum>(number.integer)) : std::string(name);
  std::string result;
  Rows rows;
  for (const Rule* rule : ByName()) {
    const bool of_framebuffer = rule->outcome.subject == Outcome::Subject::kFramebuffer;
    for (const std::string& each :
         {Result(*rule), of_framebuffer ? TokenName(rule->outcome.error) : ""}) {
      if (!each.starts_with("GL_") ||
          !EqualsIgnoringCase(WithoutGlPrefix(wanted), WithoutGlPrefix(each))) {
        continue;
      }
      result = each;
      rows.push_back({std::string(rule->name), std::string(rule->message)});
    }
  }
  return rows.empty() ? "" : fmt::format("{} comes of these rules:\n{}", result, Columns(rows));
}

std::string ListRules() {
  Rows rows;
  for (const Rule* rule : ByName()) rows.push_back({std::string(rule->name), Result(*rule)});
  return Listing(rows);
}

std::string RuleReference() {
  std::string page = R"(# Rules

Every refused or doubtful call names one of these rules, and the names are stable. A word in braces
stands for a value, which `texgate run --json` also gives under that name. `texgate explain RULE`
prints one entry.

A call on an incomplete framebuffer fails with `GL_INVALID_FRAMEBUFFER_OPERATION`, under the rule
that gives its status. Where OpenGL ES leaves a result undefined, a rule is a warning there and an
error in WebGL: `clear-value-type`, `copy-feedback-loop`, and those that match a
[program](scripts.md#programs) with its textures and draw buffers.

`./dev docs` writes this page from the rules, and a test fails when it is stale.

| Rule | Result | Message | Sections |
| --- | --- | --- | --- |
)";
  for (const Rule* rule : ByName()) {
    const std::string sections =
        absl::StrReplaceAll(fmt::format("{}", fmt::join(Citations(*rule), "; ")),
                            {{"OpenGL ES ", "ES "}, {", section ", " §"}, {", chapter ", " §"}});
    page += fmt::format("| `{}` | {} | {} | {} |\n", rule->name, Result(*rule),
                        Markdown(rule->message), sections);
  }
  return page;
}

}  // namespace texgate::reference
