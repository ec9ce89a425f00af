// How a fuzz target reports a property that does not hold.
#ifndef TEXGATE_FUZZ_SUPPORT_REQUIRE_H_
#define TEXGATE_FUZZ_SUPPORT_REQUIRE_H_

#include <fmt/core.h>

#include <cstdio>
#include <cstdlib>
#include <utility>

namespace texgate::fuzz {

// Otherwise says what is wrong and aborts, on which libFuzzer saves the input.
template <typename... Values>
void Require(bool holds, fmt::format_string<Values...> wrong, Values&&... values) {
  if (holds) return;
  fmt::print(stderr, "finding: {}\n", fmt::format(wrong, std::forward<Values>(values)...));
  std::abort();
}

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SUPPORT_REQUIRE_H_
