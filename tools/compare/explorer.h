// Plays generated sequences on a driver, one run after another.
#ifndef TEXGATE_TOOLS_COMPARE_EXPLORER_H_
#define TEXGATE_TOOLS_COMPARE_EXPLORER_H_

#include <cstdint>
#include <variant>
#include <vector>

#include "tools/child/child_driver.h"
#include "tools/compare/comparison.h"
#include "tools/compare/rationing.h"
#include "tools/compare/sweep.h"
#include "tools/sequence/random.h"

namespace texgate::compare {

struct Run {
  driver::ContextRequest request;
  int64_t calls = 0;
  std::vector<Reproducer> found = {};
};

// The same seed and the same driver give the same runs.
class Explorer {
 public:
  // `first` is the context that the driver gives unasked.
  Explorer(child::ChildDriver& driver, const child::OpenedContext& first, uint64_t seed);

  std::variant<Run, driver::Failure> Next();

 private:
  // A version that the driver gives exactly, and the extensions that it can be asked for there.
  struct Offer {
    Profile unasked;
    std::vector<Extension> extensions;
  };

  driver::ContextRequest DrawRequest(sequence::Random& random) const;
  void Play(Comparison& comparison, const sequence::Step& step, const Finding& finding, Run& run);
  void PlayNearMisses(Comparison& comparison, const sequence::Step& step, sequence::Random& random,
                      Run& run);
  void PlaySweep(Comparison& comparison, const sequence::Step& step, sequence::Random& random,
                 Run& run);
  void SweepUploads(Comparison& comparison, sequence::Random& random, Run& run);
  void PlayUseIfRefused(Comparison& comparison, const sequence::Step& step,
                        sequence::Random& random, Run& run);
  void PlayFilters(Comparison& comparison, GLenum target, sequence::Random& random, Run& run);

  child::ChildDriver& driver_;
  std::vector<Offer> offers_;
  sequence::Random seeds_;
  Rationing rationing_;
  Sweep sweep_;
};

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_EXPLORER_H_
