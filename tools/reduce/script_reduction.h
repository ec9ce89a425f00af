// Shortens a script while texgate says the same of its last call.
#ifndef TEXGATE_TOOLS_REDUCE_SCRIPT_REDUCTION_H_
#define TEXGATE_TOOLS_REDUCE_SCRIPT_REDUCTION_H_

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "tools/reduce/cases.h"

namespace texgate::reduce {

// Keeps the first call that breaks `rule`. With no rule, keeps the first answer that differs, or
// else the last diagnostic. Empty if there is no such call.
std::optional<std::string> ReduceScript(std::span<const Case> cases,
                                        std::optional<std::string_view> rule);

}  // namespace texgate::reduce

#endif  // TEXGATE_TOOLS_REDUCE_SCRIPT_REDUCTION_H_
