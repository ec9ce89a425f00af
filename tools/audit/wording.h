// Findings as text and as JSON. docs/applications.md has the fields.
#ifndef TEXGATE_TOOLS_AUDIT_WORDING_H_
#define TEXGATE_TOOLS_AUDIT_WORDING_H_

#include <cstdint>
#include <string>
#include <string_view>

#include "tools/audit/ledger.h"
#include "tools/script/json_values.h"

namespace texgate::audit {

// "water.trace: call 12", "water.txt:40: call 12" or "water.calls:7".
std::string ToText(std::string_view file, const Place& place);

// Lines that end in a newline. A count of zero is left out.
std::string ToText(std::string_view file, const Entry& entry, int64_t count);

// The record of type "finding".
script::Json ToJson(std::string_view file, const Entry& entry, int64_t count);

// "120 calls, 2 findings", and a word on any that are omitted.
std::string Summary(int64_t calls, int64_t findings, int64_t omitted);

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_WORDING_H_
