// Draws calls from the table of calls, so that a new row is played without a change here.
#ifndef TEXGATE_TESTS_ENGINE_RANDOM_CALLS_H_
#define TEXGATE_TESTS_ENGINE_RANDOM_CALLS_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <random>
#include <string>
#include <vector>

#include "api/call.h"

namespace texgate::tests {

struct RandomCall {
  using Memory = std::array<uint32_t, 128>;

  // With every pointer to client memory pointing to `place`.
  std::vector<Argument> ArgumentsIn(Memory& place) const;
  std::string Text() const;

  const Call* call = nullptr;
  std::vector<Argument> arguments;
  alignas(int64_t) Memory memory = {};  // What such a pointer finds before the call.
};

class RandomCalls {
 public:
  // Few, so that calls meet the same objects again.
  static constexpr std::array<GLuint, 3> kNames = {1, 2, 3};

  explicit RandomCalls(uint32_t seed);

  // Blind arguments are nearly always refused, so most calls are redrawn until the state takes
  // them.
  RandomCall Next(const State& state);

 private:
  size_t Below(size_t limit) { return random_() % limit; }
  template <typename Range>
  auto Pick(const Range& range) {
    return range[Below(range.size())];
  }

  RandomCall Draw(const Call& call);
  int64_t DrawInteger(const Parameter& parameter);
  Pointer DrawPointer(const Parameter& parameter, RandomCall::Memory& memory);
  void MatchFormats(RandomCall& drawn);

  std::mt19937 random_;
  std::vector<const Call*> weighted_calls_;
  std::map<Vocabulary, std::vector<GLenum>> tokens_;
};

}  // namespace texgate::tests

#endif  // TEXGATE_TESTS_ENGINE_RANDOM_CALLS_H_
