// What a query returned or wrote: how it is printed, and when it equals the script's answer.
#ifndef TEXGATE_TOOLS_SCRIPT_ANSWER_H_
#define TEXGATE_TOOLS_SCRIPT_ANSWER_H_

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/pointer.h"
#include "tools/script/element.h"
#include "tools/script/number.h"
#include "tools/script/syntax.h"

namespace texgate::script {

struct Answer {
  void SetResult(int64_t result, Meaning result_meaning);
  // Loads the first `most` values that a call wrote, skipping the padding of rows.
  void SetOutput(const std::byte* memory, const Written& written, ElementType element, size_t most);

  // Whether any of the line's answers is this one.
  bool Matches(const CallLine& line) const;

  // One value bare, and others in braces. Reads back as an answer that matches, if it is `shown`.
  void AppendTo(std::string& out) const;
  std::string ToString() const;

  // "expected X, got Y".
  std::string DescribeMismatch(const CallLine& line) const;

  Meaning meaning = Meaning::kNumber;
  ElementType type;
  size_t count = 0;
  std::vector<Number> values;  // Fewer than `count` only for a large read of pixels.
  bool shown = true;           // False for pixels that are too many, or went to a pack buffer.
};

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_ANSWER_H_
