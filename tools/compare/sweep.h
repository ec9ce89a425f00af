// Tries every token of a parameter in turn, as chance seldom hits one wrong cell of a table.
#ifndef TEXGATE_TOOLS_COMPARE_SWEEP_H_
#define TEXGATE_TOOLS_COMPARE_SWEEP_H_

#include <cstddef>
#include <map>
#include <optional>
#include <tuple>

#include "tools/sequence/step.h"

namespace texgate::compare {

class Sweep {
 public:
  // The step with one token changed. Over all runs, each token is given once for each version, call
  // and `pname` or format. Empty when all have been.
  std::optional<sequence::Step> Next(Api api, const sequence::Step& step);

 private:
  using Place = std::tuple<Api, const Call*, size_t, GLenum>;  // A parameter, and the subject.

  std::map<Place, size_t> given_;
};

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_SWEEP_H_
