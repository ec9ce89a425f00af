// Finds the earlier calls behind a fault.
#ifndef TEXGATE_TOOLS_AUDIT_ORIGINS_H_
#define TEXGATE_TOOLS_AUDIT_ORIGINS_H_

#include <vector>

#include "api/diagnosis/diagnostic.h"
#include "tools/audit/fault.h"
#include "tools/audit/stamping.h"

namespace texgate::audit {

// The likeliest culprit comes first. Empty if the fault is in the call's own arguments.
std::vector<Origin> FindOrigins(const State& state, const Made& made, const Fault& fault,
                                const Diagnostic& diagnostic, Chronicle chronicle);

// The texture or framebuffer that is incomplete or misused; empty if the call itself is at fault.
std::optional<ObjectName> SubjectOf(const State& state, const Made& made, const Fault& fault);

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_ORIGINS_H_
