// The value that a query finds, before it is converted to the type that was asked for.
#ifndef TEXGATE_VALIDATION_ANSWER_H_
#define TEXGATE_VALIDATION_ANSWER_H_

#include <absl/container/inlined_vector.h>

#include <vector>

#include "core/pointer.h"
#include "formats/condition.h"
#include "formats/gl.h"

namespace texgate {

struct Answer {
  Meaning meaning = Meaning::kNumber;
  absl::InlinedVector<double, 4> values = {};
  bool normalized = false;  // A colour or depth, which an integer query scales to its whole range.

  template <typename... Values>
  static Answer Of(Meaning meaning, Values... values) {
    return {meaning, {static_cast<double>(values)...}};
  }
  template <typename... Values>
  static Answer Numbers(Values... values) {
    return Of(Meaning::kNumber, values...);
  }
  static Answer Token(GLenum token) { return Of(Meaning::kToken, token); }
  static Answer Boolean(bool value) { return Of(Meaning::kBoolean, value); }

  // Takes a binding, which may be null.
  template <typename Binding>
  static Answer NameIn(Meaning meaning, const Binding& binding) {
    return Of(meaning, binding ? binding->id().name : 0);
  }
};

// A row of a table of queries.
template <typename Object>
struct Property {
  GLenum token;
  Condition when;
  Answer (*get)(const Object&);
};

template <typename Table>
std::vector<GLenum> TokensOf(const Table& table, std::vector<GLenum> tokens = {}) {
  for (const auto& row : table) tokens.push_back(row.token);
  return tokens;
}

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_ANSWER_H_
