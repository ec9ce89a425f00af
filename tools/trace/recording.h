// A file of calls, of whichever kind it turns out to be.
#ifndef TEXGATE_TOOLS_TRACE_RECORDING_H_
#define TEXGATE_TOOLS_TRACE_RECORDING_H_

#include <cstdint>
#include <functional>
#include <istream>
#include <optional>
#include <string>

#include "tools/trace/follow.h"

namespace texgate::trace {

struct Recording {
  std::string path;  // "-" is `standard_input`.
  std::istream& standard_input;
  std::optional<Profile> device_of_scripts = {};  // For one that has no `@api`.
  // Called now and then with the bytes of text so far, and those in all or else zero.
  std::function<void(int64_t read, int64_t total)> progress = {};
};

// A script or a dump is read as it comes. A .trace file is given to the `apitrace` on the PATH.
Followed Follow(const Recording& recording, Lanes lanes);

// Calls `use` with the same recording in a file that can be read many times.
Followed WithRegularFile(const Recording& recording,
                         const std::function<Followed(const Recording&)>& use);

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_RECORDING_H_
