// Keeps each finding once, and counts how often it is seen.
#ifndef TEXGATE_TOOLS_AUDIT_LEDGER_H_
#define TEXGATE_TOOLS_AUDIT_LEDGER_H_

#include <absl/container/flat_hash_map.h>
#include <absl/functional/function_ref.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "api/diagnosis/diagnostic.h"
#include "tools/audit/fault.h"

namespace texgate::audit {

// A finding, as it was first seen.
struct Entry {
  Place place;
  std::string call;
  Diagnostic diagnostic;
  std::vector<Origin> origins = {};
};

// Equal for the sightings of one finding. The first word stands for its rule.
using Key = std::array<int64_t, 4 + Verdict::kMaxOperands>;

// The rule, the object or else the call, and the formats and tokens. Sizes and levels do not count.
Key KeyOf(const Sighting& sighting, const Fault& fault);

class Ledger final : public Jury {
 public:
  // So that a program which makes a new bad texture in each frame takes no more memory for it.
  static constexpr size_t kMostOfOneRule = 100;

  // The counters start at zero, and other processes may share them.
  class Book {
   public:
    virtual ~Book() = default;

    virtual int64_t& Enter(Entry entry) = 0;
    // The sightings of the findings that were not entered.
    virtual int64_t& omitted() = 0;
  };

  explicit Ledger(Book& book) : book_(book) {}

  void Hear(const Sighting& sighting) override;
  void Hear(const VersionRequest& request) override;

  // `describe` is called only for a new finding.
  void Count(const Key& key, absl::FunctionRef<Entry()> describe);

 private:
  Book& book_;
  absl::flat_hash_map<Key, int64_t*> counters_;
  absl::flat_hash_map<int64_t, size_t> entries_by_rule_;
};

// The first word of a key.
inline int64_t WordFor(std::string_view rule) { return reinterpret_cast<intptr_t>(rule.data()); }

Entry EntryFor(const Sighting& sighting, const Fault& fault);
Entry EntryFor(const VersionRequest& request);

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_LEDGER_H_
