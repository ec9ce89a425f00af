// What a profile asks of hardware, and which part of the profile asks it.
#ifndef TEXGATE_API_OFFER_DEMANDS_H_
#define TEXGATE_API_OFFER_DEMANDS_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "core/hardware.h"
#include "core/profile.h"

namespace texgate::offer {

// The extensions that together bring a demand; none if the version does.
using Cause = std::vector<Extension>;

// The extensions of both, each once. Unset if either is.
std::optional<Cause> Both(std::optional<Cause> first, const std::optional<Cause>& second);

// A promise of the profile: images of the format can have as many samples as the limit says.
struct SamplePromise {
  Format format;
  GLenum pname;
  GLenum target;
  uint32_t counts;  // The hardware's, as bits.
};

// A WebGL profile counts with every extension that it supports enabled.
class Demands {
 public:
  explicit Demands(const Profile& profile);

  bool Has(const Condition& condition) const { return condition.Holds(api_, extensions_); }

  // Each gives the smallest cause, or nothing if the profile has no such demand.
  std::optional<Cause> Of(const Condition& condition) const;
  // Of one row of the format table. kRender stands for textures and renderbuffers alike.
  std::optional<Cause> Of(Format format, Usage usage) const;

  // Leaves out the formats that the hardware cannot render to at all.
  std::vector<SamplePromise> SamplePromises(const Hardware& hardware) const;

 private:
  Api api_;
  ExtensionSet extensions_;
};

// The hardware's own value of a limit, as the API can state it.
int32_t HardwareLimit(const Hardware& hardware, const LimitInfo& limit, Api api);

// The largest of the counts that is not above `most`, where a single sample is always one.
int32_t LargestCount(uint32_t counts, int32_t most);

}  // namespace texgate::offer

#endif  // TEXGATE_API_OFFER_DEMANDS_H_
