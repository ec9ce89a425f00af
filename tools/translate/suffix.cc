#include "tools/translate/suffix.h"

#include "core/state.h"
#include "formats/extension.h"

namespace texgate::translate {

std::string SuffixOf(const State& state, const Call& call) {
  if (call.when->Holds(state.caps.api(), {})) return "";
  for (const Term& term : call.when->terms()) {
    if (!term.Holds(state.caps.api(), state.caps.enabled())) continue;
    const std::string_view extension = Info(term.extensions().front()).name;
    const std::string_view vendor = extension.substr(0, extension.find('_'));
    for (const std::string_view alias : call.aliases) {
      if (alias.ends_with(vendor)) return std::string(vendor);
    }
  }
  return "";
}

}  // namespace texgate::translate
