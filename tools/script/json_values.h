// What the JSON of all commands has in common.
#ifndef TEXGATE_TOOLS_SCRIPT_JSON_VALUES_H_
#define TEXGATE_TOOLS_SCRIPT_JSON_VALUES_H_

#include <cstdint>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "api/diagnosis/diagnostic.h"

namespace texgate::script {

using Json = nlohmann::ordered_json;

inline Json TextOrNull(std::string_view text) { return text.empty() ? Json() : Json(text); }
inline Json PositionOrNull(int64_t position) { return position == 0 ? Json() : Json(position); }

Json ToJson(const Diagnostic& diagnostic);

// With its newline.
std::string JsonLine(const Json& record);

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_JSON_VALUES_H_
