// Has the installed apitrace turn a .trace file into text.
#ifndef TEXGATE_TOOLS_TRACE_APITRACE_H_
#define TEXGATE_TOOLS_TRACE_APITRACE_H_

#include <functional>
#include <istream>
#include <string>

#include "tools/trace/follow.h"

namespace texgate::trace {

// What `read` returns, with what apitrace says of a file that is cut off or is no trace.
Followed WithDumpOf(const std::string& path, const std::function<Followed(std::istream&)>& read);

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_APITRACE_H_
