// The backend under test: the CPU reference, or a driver's own.
#ifndef TEXGATE_FUZZ_SEQUENCE_TESTBED_H_
#define TEXGATE_FUZZ_SEQUENCE_TESTBED_H_

#include <cstdint>
#include <map>
#include <memory>
#include <optional>

#include "core/backend.h"
#include "core/profile.h"
#include "fuzz/sequence/contract_backend.h"

namespace texgate::fuzz {

// Small, so that memory runs out often and no call takes long.
inline constexpr int64_t kMemoryBudget = 64 << 10;

class Testbed {
 public:
  Testbed() = default;
  // Every sequence is played on this one backend.
  explicit Testbed(std::shared_ptr<Backend> own);

  std::shared_ptr<ContractBackend> MakeBackend() const;
  // Keeps no texels, but has the same sample counts and read pairs.
  std::shared_ptr<Backend> MakeTwin(int64_t largest_request = INT64_MAX) const;

  // As much of the profile as the hardware can honour; none if it has no version of that API.
  std::optional<Profile> Suit(Profile wanted) const;

 private:
  std::shared_ptr<Backend> own_;
  std::shared_ptr<const Hardware> hardware_;
  std::map<Api, Profile> offers_;  // By the API that is asked for.
};

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SEQUENCE_TESTBED_H_
