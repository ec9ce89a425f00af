// Plays one sequence, and checks what must hold after any calls at all.
#ifndef TEXGATE_FUZZ_SEQUENCE_TRIAL_H_
#define TEXGATE_FUZZ_SEQUENCE_TRIAL_H_

#include <optional>
#include <string>

#include "fuzz/sequence/tally.h"
#include "fuzz/sequence/testbed.h"
#include "tools/sequence/sequence.h"

namespace texgate::fuzz {

struct Fault {
  std::string what;
  sequence::Sequence played;  // Up to the call that showed it.
};

// Steps that are not playable, or that have more memory than generated ones, are passed over.
std::optional<Fault> FindFault(const Testbed& testbed, const sequence::Sequence& sequence,
                               Tally& tally);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SEQUENCE_TRIAL_H_
