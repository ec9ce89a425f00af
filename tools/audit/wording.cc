#include "tools/audit/wording.h"

#include <dlfcn.h>
#include <fmt/core.h>

#include <utility>

#include "tools/script/problem.h"
#include "tools/text/phrases.h"

namespace texgate::audit {
namespace {

using script::Json;

// "libgame.so+0x1a2b", as addr2line takes it; empty if there is no such file.
std::string CallerOf(const Place& place) {
  Dl_info found = {};
  if (place.caller == nullptr || dladdr(place.caller, &found) == 0 || found.dli_fname == nullptr)
    return {};
  const std::string_view path = found.dli_fname;
  // The byte before the return address is part of the call.
  const auto offset =
      static_cast<const char*>(place.caller) - static_cast<const char*>(found.dli_fbase) - 1;
  return fmt::format("{}+{:#x}", script::Printable(path.substr(path.rfind('/') + 1)), offset);
}

std::string Reference(const Place& place) {
  if (place.call < 0) return fmt::format("line {}", place.line);
  const std::string caller = CallerOf(place);
  return fmt::format(fmt::runtime(caller.empty() ? "call {}" : "call {} ({})"), place.call, caller);
}

Json FieldsOf(const Place& place, std::string_view call) {
  return {{"line", script::PositionOrNull(place.line)},
          {"number", place.call >= 0 ? Json(place.call) : Json()},
          {"caller", script::TextOrNull(CallerOf(place))},
          {"call", call}};
}

}  // namespace

std::string ToText(std::string_view file, const Place& place) {
  std::string text = script::Printable(file);
  if (place.line != 0) text += fmt::format(":{}", place.line);
  return place.call >= 0 ? fmt::format("{}: {}", text, Reference(place)) : text;
}

std::string ToText(std::string_view file, const Entry& entry, int64_t count) {
  Diagnostic diagnostic = entry.diagnostic;
  for (const auto& [place, call, what] : entry.origins)
    diagnostic.notes.push_back(fmt::format("from: {}, where {} {}", Reference(place), call, what));
  if (count != 0) diagnostic.notes.push_back("seen: " + Counted(count, "time"));
  return fmt::format("{}: {}", ToText(file, entry.place), texgate::ToText(diagnostic));
}

Json ToJson(std::string_view file, const Entry& entry, int64_t count) {
  Json record = {{"type", "finding"}, {"file", file}};
  record.update(FieldsOf(entry.place, entry.call));
  record["count"] = count;
  record.update(script::ToJson(entry.diagnostic));
  Json& origins = record["origins"] = Json::array();
  for (const auto& [place, call, what] : entry.origins) {
    origins.push_back(FieldsOf(place, call));
    origins.back()["what"] = what;
  }
  return record;
}

std::string Summary(int64_t calls, int64_t findings, int64_t omitted) {
  std::string text = fmt::format("{}, {}", Counted(calls, "call"), Counted(findings, "finding"));
  if (omitted == 0) return text;
  return fmt::format("{}; {} left out, as a rule has at most {} findings", text,
                     Counted(omitted, "more fault"), Ledger::kMostOfOneRule);
}

}  // namespace texgate::audit
