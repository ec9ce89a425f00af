// Plays generated sequences on a driver, one run after another.
#ifndef TEXGATE_TOOLS_COMPARE_EXPLORER_H_
#define TEXGATE_TOOLS_COMPARE_EXPLORER_H_

#include <cstdint>
#include <map>
#include <string>
#include <variant>
#include <vector>

#include "tools/child/child_driver.h"
#include "tools/compare/difference.h"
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
    Api api;
    std::vector<std::string> extensions;
  };

  driver::ContextRequest DrawRequest(sequence::Random& random) const;
  bool Admits(const State& state, const sequence::Step& step, const Finding& finding,
              sequence::Random& random) const;

  child::ChildDriver& driver_;
  std::vector<Offer> offers_;
  sequence::Random seeds_;
  // How much time each kind of step has cost, by ending a run or killing the driver.
  std::map<std::pair<const Call*, const Rule*>, size_t> setbacks_;
};

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_EXPLORER_H_
