// Makes what a profile leaves open follow the hardware.
#include <algorithm>
#include <numeric>
#include <tuple>

#include "api/offer/demands.h"
#include "api/offer/offer.h"

namespace texgate::offer {
namespace {

// For a sample limit, the largest count that every format under it has.
int32_t CommonCount(std::span<const SamplePromise> promises, GLenum pname, int32_t most) {
  std::optional<uint32_t> common;
  for (const SamplePromise& promise : promises) {
    if (promise.pname == pname && !promise.format->multisample_optional)
      common = promise.counts & common.value_or(promise.counts);
  }
  return common ? LargestCount(*common, most) : most;
}

int64_t FittedLimit(const LimitInfo& limit, int32_t found, UnstatedLimits unstated,
                    std::span<const SamplePromise> promises) {
  const int32_t usual = Limits().*limit.value;
  const bool keeps_default = unstated == UnstatedLimits::kDefaultsAtMost;
  if (limit.pname == GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT) {
    const int64_t common = std::lcm(int64_t{usual}, int64_t{found});
    return keeps_default && common <= limit.most ? common : found;
  }
  return CommonCount(promises, limit.pname, std::min(found, keeps_default ? usual : limit.most));
}

void LowerOptionalSamples(std::span<const SamplePromise> promises, Profile& profile) {
  const int32_t limit = profile.limits().samples;
  for (const SamplePromise& promise : promises) {
    const Format format = Format::Sized(promise.format->effective);
    const auto& stated = profile.sample_limits();
    if (!format->multisample_optional ||
        std::any_of(stated.begin(), stated.end(),
                    [format](const Profile::SampleLimit& each) { return each.format == format; }))
      continue;
    const int32_t count = LargestCount(promise.counts, limit);
    // The format is optional and the count in range, so there is no objection.
    if (count < limit) std::ignore = profile.LimitSamples(format->name, count > 1 ? count : 0);
  }
}

}  // namespace

Profile Fit(Profile profile, const Hardware& hardware, UnstatedLimits unstated) {
  const Demands demands(profile);
  const std::vector<SamplePromise> promises = demands.SamplePromises(hardware);
  for (const LimitInfo& limit : kLimits) {
    if (profile.StatesLimit(limit.pname) || !demands.Has(limit.when)) continue;
    const int32_t found = HardwareLimit(hardware, limit, profile.api());
    const int64_t value = FittedLimit(limit, found, unstated, promises);
    // Where clamping goes beyond the hardware, ObstaclesTo says so.
    std::ignore =
        profile.SetLimit(limit.pname, std::clamp<int64_t>(value, limit.least, limit.most));
  }
  LowerOptionalSamples(promises, profile);
  return profile;
}

}  // namespace texgate::offer
