// The grammar of one line. It knows tokens, but not which calls and directives there are.
#ifndef TEXGATE_TOOLS_SCRIPT_SYNTAX_H_
#define TEXGATE_TOOLS_SCRIPT_SYNTAX_H_

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tools/script/number.h"
#include "tools/script/problem.h"

namespace texgate::script {

// A number, a token or `A | B`, and where it stands in the line.
struct Term {
  Number number;
  std::string_view text;
};

struct Value {
  enum class Kind : uint8_t { kNumber, kNull, kText, kList, kBlob };

  Kind kind = Kind::kNumber;
  std::string_view text;
  std::string_view label;  // The `name` of `name = value`.
  size_t first_term = 0;
  size_t term_count = 0;  // One for a number, for NULL, and for the size of a blob.
};

// Its views point into the line. Reusing one for the next line spares allocations.
struct CallLine {
  std::span<const Term> TermsOf(const Value& value) const {
    return std::span(terms).subspan(value.first_term, value.term_count);
  }

  // Both space the line in the usual way, and leave out its call number and labels.
  void AppendCall(std::string& out) const;
  void AppendAnswers(std::string& out) const;

  std::string_view name;
  std::vector<Value> arguments;
  std::string_view closing;    // The parenthesis.
  std::vector<Value> answers;  // Any one of them will do.
  std::vector<Term> terms;
};

enum class LineKind : uint8_t { kBlank, kDirective, kCall };

LineKind Classify(std::string_view line);

// The words of a directive, from its "@name" on.
std::vector<std::string_view> SplitDirective(std::string_view line);

// `call.name` is set if the line gets that far, even when it then fails.
[[nodiscard]] Failure ParseCall(std::string_view line, CallLine& call);

// What a value of Kind::kText stands for.
std::string Unquote(std::string_view quoted);

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_SYNTAX_H_
