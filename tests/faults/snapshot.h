// State as lines of text, got through the API. Each function works on the current context.
#ifndef TEXGATE_TESTS_FAULTS_SNAPSHOT_H_
#define TEXGATE_TESTS_FAULTS_SNAPSHOT_H_

#include <string>
#include <string_view>

#include "tests/threads/gl_calls.h"

namespace texgate::host {

template <typename Numbers>
std::string Line(std::string_view what, const Numbers& numbers) {
  std::string line(what);
  for (const auto number : numbers) line.append(" ").append(std::to_string(number));
  return line + "\n";
}

// Its bindings, framebuffers, debug state and next draw. The debug log must be empty.
std::string DescribeContext(const Context& context);

// These change bindings, so they are for a context of their own.
void PrepareObserver();
std::string DescribeSharedObjects(const Context& observer);
std::string DescribeEglImage(void* handle);

}  // namespace texgate::host

#endif  // TEXGATE_TESTS_FAULTS_SNAPSHOT_H_
