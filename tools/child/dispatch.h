// Calls a GL function whose signature is known only at run time.
#ifndef TEXGATE_TOOLS_CHILD_DISPATCH_H_
#define TEXGATE_TOOLS_CHILD_DISPATCH_H_

#include "tools/child/gl.h"
#include "tools/driver/function_finder.h"

namespace texgate::child {

// On the current context. Leaves any error in the driver.
GlReply Dispatch(const driver::Lookup& lookup, GlCall call);

}  // namespace texgate::child

#endif  // TEXGATE_TOOLS_CHILD_DISPATCH_H_
