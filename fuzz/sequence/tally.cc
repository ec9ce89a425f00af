#include "fuzz/sequence/tally.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "validation/rules.h"

namespace texgate::fuzz {

Tally::Tally() {
  for (const Rule* rule : rules::All()) counts_[rule].resize(AllCalls().size());
}

bool Tally::Count(const Report& report) {
  constexpr uint64_t kFirstReports = 256;
  constexpr uint64_t kLongestGap = 512;
  const auto row = static_cast<size_t>(&report.call - AllCalls().data());
  const uint64_t count = ++counts_.at(&report.finding.verdict.rule()).at(row);
  return ++reports_ <= kFirstReports || std::has_single_bit(count) || count % kLongestGap == 0;
}

bool Tally::Triggered(const Rule* rule) const {
  const std::vector<uint64_t>& counts = counts_.at(rule);
  return std::any_of(counts.begin(), counts.end(), [](uint64_t count) { return count != 0; });
}

size_t Tally::TriggeredRules() const {
  return static_cast<size_t>(std::count_if(rules::All().begin(), rules::All().end(),
                                           [this](const Rule* rule) { return Triggered(rule); }));
}

std::string Tally::Summary() const {
  std::string text =
      fmt::format("texgate: {} of {} rules triggered, {} diagnostics, {} fixes tried\n",
                  TriggeredRules(), rules::All().size(), reports_, fixes_);
  std::string missed;
  for (const Rule* rule : rules::All()) {
    if (!Triggered(rule)) (missed += ' ') += rule->name;
  }
  // After a short run the list would bury the rest.
  if (!missed.empty() && TriggeredRules() * 4 >= rules::All().size() * 3)
    text += "texgate: not triggered:" + missed + "\n";
  return text;
}

}  // namespace texgate::fuzz
