// The least device on which a recording is clean.
#ifndef TEXGATE_TOOLS_TRACE_NEEDS_H_
#define TEXGATE_TOOLS_TRACE_NEEDS_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tools/audit/ledger.h"
#include "tools/trace/recording.h"

namespace texgate::trace {

struct Need {
  std::string name;    // Of a version or an extension, as profiles spell it.
  audit::Entry entry;  // The first call that goes wrong without it.
};

struct Needs {
  Followed followed;
  Profile profile = Profile(Api::kEs20);
  std::vector<std::string> other_extensions = {};  // That name a token, and have no rules here.
  std::vector<Need> needs = {};                    // The version first, unless it is the lowest.
  // The first fault that no version and no extension cures, and how many there are.
  std::optional<audit::Entry> incurable = {};
  int64_t incurable_count = 0;
};

// No extension can be left out of the result. Limits are taken to be no obstacle.
Needs FindNeeds(const Recording& recording);

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_NEEDS_H_
