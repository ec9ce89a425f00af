// What the sequences played so far have met.
#ifndef TEXGATE_FUZZ_SEQUENCE_TALLY_H_
#define TEXGATE_FUZZ_SEQUENCE_TALLY_H_

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "api/call.h"

namespace texgate::fuzz {

class Tally {
 public:
  Tally();

  // Counts the report, and says whether to try its fixes, which costs as much as many sequences.
  // That is so for all of the first reports, so that a reproducer reproduces by itself, and then
  // ever more seldom for each pair of a rule and a call.
  bool Count(const Report& report);
  void CountFix() { ++fixes_; }

  size_t TriggeredRules() const;
  // A few lines, which name the rules that never came up.
  std::string Summary() const;

 private:
  bool Triggered(const Rule* rule) const;

  // For each rule, by the row of the call. Counting must not allocate, or libFuzzer sees leaks.
  std::unordered_map<const Rule*, std::vector<uint64_t>> counts_;
  uint64_t reports_ = 0;
  uint64_t fixes_ = 0;
};

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SEQUENCE_TALLY_H_
