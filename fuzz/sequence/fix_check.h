// Tries a suggested fix as a user would: by editing the script and playing it again.
#ifndef TEXGATE_FUZZ_SEQUENCE_FIX_CHECK_H_
#define TEXGATE_FUZZ_SEQUENCE_FIX_CHECK_H_

#include <string>

#include "api/diagnosis/diagnostic.h"
#include "fuzz/sequence/testbed.h"
#include "tools/sequence/sequence.h"

namespace texgate::fuzz {

// `history` holds the calls that had an effect, and `finding` is what the next call met. Returns
// why the fix fails; empty if it works. It is also empty if the history itself is invalid on the
// fix's device, or if the fix passes more than 1 MiB.
std::string WhyFixFails(const Testbed& testbed, sequence::Sequence history, const Finding& finding,
                        const Fix& fix);

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SEQUENCE_FIX_CHECK_H_
