// One call of a recording, as `apitrace dump` prints it.
#ifndef TEXGATE_TOOLS_TRACE_RECORD_H_
#define TEXGATE_TOOLS_TRACE_RECORD_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tools/audit/place.h"

namespace texgate::trace {

struct Record {
  // Empty if there are too few.
  std::string_view Argument(size_t index) const {
    return index < arguments.size() ? arguments[index] : std::string_view();
  }

  audit::Place place;
  std::optional<uint64_t> thread;
  std::string_view name;
  std::vector<std::string_view> arguments;  // Without their names.
  std::string_view result;
  bool fake = false;        // The tracer added it, for the sake of replaying.
  bool incomplete = false;  // It never returned.
};

// Something to say of a file. The line is zero if it is about the whole.
struct Remark {
  int64_t line = 0;
  std::string message;
};

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_RECORD_H_
