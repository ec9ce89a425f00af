// Lookups of single texels, and the comparison of what the two sides make of a lookup.
#ifndef TEXGATE_API_KIT_LOOKUPS_H_
#define TEXGATE_API_KIT_LOOKUPS_H_

#include <array>
#include <functional>
#include <optional>
#include <string>

#include "api/kit/tolerance.h"
#include "api/kit/trial.h"

namespace texgate::kit {

// Towards (s, t) on a face of a cube: ES 3.0 table 3.21, backwards.
std::array<float, 3> CubeDirection(int face, float s, float t);

// A NEAREST lookup that reaches the image, but for its coordinates; none if the engine could make
// no such lookup.
std::optional<SampleRequest> LookupInto(const Claims& claims, ImageRef image);
// Aims it at the centre of a texel.
void Aim(SampleRequest& request, ImageRef image, Offset texel);

// Fails the test unless the result agrees with the reference's. Skips it if the reference cannot
// decode the texture.
void ExpectLookupGives(Trial& trial, const SampleRequest& request, const Texel& found,
                       const Tolerance& tolerance, const std::function<std::string()>& name);
void ExpectSameLookup(Trial& trial, const SampleRequest& request, const Tolerance& tolerance);

// The end of a failure's message.
std::string Disagreement(const Texel& found, const Texel& expected, size_t channel,
                         const Range& range);

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_LOOKUPS_H_
