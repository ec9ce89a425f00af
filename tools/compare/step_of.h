// The steps that a comparison makes of its own accord.
#ifndef TEXGATE_TOOLS_COMPARE_STEP_OF_H_
#define TEXGATE_TOOLS_COMPARE_STEP_OF_H_

#include <cstdint>
#include <initializer_list>
#include <string_view>

#include "tools/sequence/step.h"

namespace texgate::compare {

// With these as its first arguments.
inline sequence::Step StepOf(std::string_view call, std::initializer_list<int64_t> integers) {
  sequence::Step step(*FindCall(call));
  size_t index = 0;
  for (const int64_t integer : integers) step.SetAt(index++, integer);
  return step;
}

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_STEP_OF_H_
