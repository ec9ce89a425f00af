// Makes new sequences of old ones, call by call.
#ifndef TEXGATE_FUZZ_SEQUENCE_MUTATOR_H_
#define TEXGATE_FUZZ_SEQUENCE_MUTATOR_H_

#include <cstddef>

#include "fuzz/sequence/testbed.h"
#include "tools/sequence/random.h"
#include "tools/sequence/sequence.h"

namespace texgate::fuzz {

inline constexpr size_t kMostSteps = 48;

// A new device, and calls for it.
sequence::Sequence Invent(const Testbed& testbed, sequence::Random& random);

// Inserts generated calls; or spoils, removes, repeats or moves one; or changes the device. The
// calls after the change are given the memory that they then need.
sequence::Sequence Mutate(const Testbed& testbed, sequence::Random& random, sequence::Sequence old);

// The start of one, and then the end of the other.
sequence::Sequence Splice(const Testbed& testbed, sequence::Random& random,
                          sequence::Sequence start, const sequence::Sequence& end);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SEQUENCE_MUTATOR_H_
