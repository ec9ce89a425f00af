// The rules, described from their declarations.
#ifndef TEXGATE_TOOLS_REFERENCE_RULE_PAGES_H_
#define TEXGATE_TOOLS_REFERENCE_RULE_PAGES_H_

#include <string>
#include <string_view>

#include "validation/rule.h"

namespace texgate::reference {

// Takes the name in any case, and in the brackets that diagnostics put around it. Null if unknown.
const Rule* FindRule(std::string_view name);

std::string ExplainRule(const Rule& rule);

// The rules that give a GL error or a framebuffer's status. Empty if the name is neither.
std::string ExplainResult(std::string_view name);

std::string ListRules();

// The whole of docs/rules.md.
std::string RuleReference();

}  // namespace texgate::reference

#endif  // TEXGATE_TOOLS_REFERENCE_RULE_PAGES_H_
