#include "tools/watch/reporter.h"

#include <fmt/core.h>

#include <cerrno>

#include "tools/audit/wording.h"

namespace texgate::watch {

void Reporter::Note(const std::string& text) {
  if (notes_.insert(text).second) channel_->Send({text});
}

int64_t& Reporter::Enter(audit::Entry entry) {
  const auto index = static_cast<size_t>(Increment(counters().findings));
  if (index >= Counters::kMostFindings) return omitted();
  const std::string_view program = program_invocation_short_name;
  channel_->Send(
      {audit::ToText(program, entry, 0), index,
       fmt::format("{}: [{}]", audit::ToText(program, entry.place), entry.diagnostic.rule),
       script::JsonLine(audit::ToJson(program, entry, 0))});
  return counters().sightings[index];
}

}  // namespace texgate::watch
