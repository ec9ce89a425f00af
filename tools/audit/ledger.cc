#include "tools/audit/ledger.h"

#include <fmt/core.h>

#include <atomic>
#include <variant>

#include "tools/audit/origins.h"
#include "tools/audit/shadow.h"
#include "validation/rule.h"

namespace texgate::audit {
namespace {

constexpr std::string_view kVersionRule = "context-version";

int64_t WordFor(const Operand& operand) {
  if (const auto* token = std::get_if<GLenum>(&operand)) return *token;
  if (const auto* format = std::get_if<Format>(&operand))
    return static_cast<int64_t>(format->index());
  if (const auto* pixels = std::get_if<PixelFormat>(&operand))
    return static_cast<int64_t>(uint64_t{pixels->format} << 32U | pixels->type);
  return 0;
}

}  // namespace

Key KeyOf(const Sighting& sighting, const Fault& fault) {
  const Verdict& verdict = fault.finding.verdict;
  Key key = {WordFor(verdict.rule().name), sighting.shadow.lane().scene};
  if (const auto subject = SubjectOf(sighting.shadow.state(), sighting.made, fault)) {
    key[2] = subject->name;
    key[3] = fault.finding.refused ? 1 : 0;
  } else {
    key[2] = WordFor(sighting.made.call.name);
  }
  for (size_t i = 0; i < Verdict::kMaxOperands; ++i) key[4 + i] = WordFor(verdict.operands()[i]);
  return key;
}

void Ledger::Hear(const Sighting& sighting) {
  for (const Fault& fault : sighting.faults) {
    Count(KeyOf(sighting, fault), [&] { return EntryFor(sighting, fault); });
  }
}

void Ledger::Hear(const VersionRequest& request) {
  Count({WordFor(kVersionRule), static_cast<int64_t>(request.wanted)},
        [&] { return EntryFor(request); });
}

void Ledger::Count(const Key& key, absl::FunctionRef<Entry()> describe) {
  int64_t* counter = &book_.omitted();
  if (const auto known = counters_.find(key); known != counters_.end()) {
    counter = known->second;
  } else if (size_t& entries = entries_by_rule_[key[0]]; entries < kMostOfOneRule) {
    ++entries;
    counter = counters_[key] = &book_.Enter(describe());
  }
  std::atomic_ref(*counter).fetch_add(1, std::memory_order_relaxed);
}

Entry EntryFor(const Sighting& sighting, const Fault& fault) {
  Entry entry = {sighting.place, std::string(sighting.name), {}};
  entry.diagnostic = sighting.shadow.Explain(sighting.made, fault, entry.origins);
  return entry;
}

Entry EntryFor(const VersionRequest& request) {
  const ApiInfo& wanted = Info(request.wanted);
  return {request.place,
          std::string(request.name),
          {.severity = "error",
           .rule = kVersionRule,
           .error = {},
           .status = {},
           .headline = fmt::format("{} fails", request.name),
           .message = fmt::format("it asks for {}, but the device has {}", wanted.title,
                                  Info(request.present).title),
           .notes = {},
           .values = {},
           .spec = std::string(wanted.title),
           .fixes = {{fmt::format("use a device with {}", wanted.title), wanted.name, {}, {}}}}};
}

}  // namespace texgate::audit
