// One JSON object on each line. docs/scripts.md lists the fields, which are a promise to users.
#ifndef TEXGATE_TOOLS_SCRIPT_JSON_OUTPUT_H_
#define TEXGATE_TOOLS_SCRIPT_JSON_OUTPUT_H_

#include <memory>
#include <ostream>

#include "tools/script/output.h"

namespace texgate::script {

std::unique_ptr<Output> MakeJsonOutput(Detail detail, std::ostream& out, std::ostream& errors);

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_JSON_OUTPUT_H_
