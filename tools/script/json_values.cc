#include "tools/script/json_values.h"

#include <utility>

namespace texgate::script {

Json ToJson(const Diagnostic& diagnostic) {
  Json values = Json::array();
  for (const Diagnostic::Value& value : diagnostic.values) {
    values.push_back({{"name", value.name},
                      {"text", value.text},
                      {"number", value.number ? Json(*value.number) : Json()}});
  }
  Json fixes = Json::array();
  for (const Fix& fix : diagnostic.fixes) {
    fixes.push_back({{"text", fix.text},
                     {"api", TextOrNull(fix.api)},
                     {"extensions", fix.extensions},
                     {"calls", fix.calls}});
  }
  return {{"severity", diagnostic.severity},
          {"rule", diagnostic.rule},
          {"error", TextOrNull(diagnostic.error)},
          {"status", TextOrNull(diagnostic.status)},
          {"headline", diagnostic.headline},
          {"message", diagnostic.message},
          {"notes", diagnostic.notes},
          {"values", std::move(values)},
          {"spec", TextOrNull(diagnostic.spec)},
          {"fixes", std::move(fixes)}};
}

std::string JsonLine(const Json& record) {
  // File names and scripts may hold bytes that are not UTF-8, which JSON may not.
  return record.dump(-1, ' ', /*ensure_ascii=*/false, Json::error_handler_t::replace) + '\n';
}

}  // namespace texgate::script
