// Makes up calls, most of them valid and the rest near misses, for the state that they will meet.
#ifndef TEXGATE_TOOLS_SEQUENCE_GENERATOR_H_
#define TEXGATE_TOOLS_SEQUENCE_GENERATOR_H_

#include <deque>
#include <functional>
#include <optional>
#include <utility>

#include "core/profile.h"
#include "tools/sequence/intent.h"
#include "tools/sequence/random.h"
#include "tools/sequence/step.h"

namespace texgate::sequence {

// Any API, with some extensions, limits and a surface.
Profile DrawProfile(Random& random);

class Generator {
 public:
  // Says whether a step may be made, given what the engine finds of it.
  using Filter = std::function<bool(const State&, const Step&, const Finding&)>;

  // The filter must pass some common calls.
  explicit Generator(Random& random, Filter filter = {})
      : random_(random), filter_(std::move(filter)) {}

  // A playable step for the current context's state. Make it before asking for the next.
  Step Next(const State& state);

  // Whether it is in the middle of building something, such as a cube map.
  bool busy() const { return !planned_.empty(); }

 private:
  std::optional<Step> Realise(const State& state, const Intent& intent, bool misses);

  Random& random_;
  Filter filter_;
  std::deque<Intent> planned_;
};

}  // namespace texgate::sequence

#endif  // TEXGATE_TOOLS_SEQUENCE_GENERATOR_H_
