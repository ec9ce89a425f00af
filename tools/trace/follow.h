// Follows a recording on some lanes, whose juries hear of what is wrong with it.
#ifndef TEXGATE_TOOLS_TRACE_FOLLOW_H_
#define TEXGATE_TOOLS_TRACE_FOLLOW_H_

#include <cstdint>
#include <istream>
#include <optional>
#include <string>
#include <vector>

#include "tools/trace/record.h"
#include "tools/trace/shadow_set.h"

namespace texgate::trace {

struct Followed {
  int64_t calls = 0;
  std::string device = {};        // What it tells of its own device, and what is assumed.
  std::optional<Api> webgl = {};  // Of a script that is for it.
  bool is_foreign = false;        // It is not of OpenGL ES, and whatever was found means nothing.
  bool lacks_gl = false;          // It has no call of OpenGL ES, which is its mistake.
  std::vector<Remark> warnings = {};
  std::optional<Remark> cut = {};
  std::optional<Remark> mistake = {};  // At which the reading stopped.
};

// The text of `apitrace dump`. Without `has_lines` it is not the user's, and places have no line.
Followed FollowDump(std::istream& input, Lanes lanes, bool has_lines = true);

// `otherwise` is the device of a script that has no `@api`.
Followed FollowScript(std::istream& input, Lanes lanes, const std::optional<Profile>& otherwise);

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_FOLLOW_H_
