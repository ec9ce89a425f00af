// Spends a driver's time on the steps that may still show something new.
#ifndef TEXGATE_TOOLS_COMPARE_RATIONING_H_
#define TEXGATE_TOOLS_COMPARE_RATIONING_H_

#include <cstddef>
#include <map>
#include <string>
#include <utility>

#include "tools/sequence/random.h"
#include "tools/sequence/step.h"

namespace texgate::compare {

// It counts steps and never time, so that a seed repeats a run.
class Rationing {
 public:
  // Most runs all but leave out the valid calls that move texels. A driver may compile code for
  // each, which takes as long as a thousand refusals.
  void StartRun(sequence::Random& random);

  bool Admits(const State& state, const sequence::Step& step, const Finding& finding,
              sequence::Random& random);

  // For a refusal that will not come up again. Only a setback with the same tokens holds it back.
  bool AdmitsOnce(const State& state, const sequence::Step& step, const Finding& finding) const;

  // A step that ended its run, by a difference of this rule or by none. Its like are tried less and
  // less often, but never dropped, as another fault may hide behind the known one.
  void NoteSetback(const sequence::Step& step, const Finding& finding, std::string_view rule);

 private:
  using Kind = std::pair<const Call*, const Rule*>;

  struct Setbacks {
    size_t of_kind = 0;
    std::map<std::string, size_t> of_instance;
  };

  static Kind KindOf(const sequence::Step& step, const Finding& finding);
  bool AdmitsLookup(const State& state, GLenum target, const Verdict& verdict,
                    sequence::Random& random);

  bool moves_texels_ = false;
  std::map<Kind, Setbacks> setbacks_;
  std::map<std::string, size_t> lookups_;
};

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_RATIONING_H_
