// What a device may advertise, given what its hardware can do.
#ifndef TEXGATE_API_OFFER_OFFER_H_
#define TEXGATE_API_OFFER_OFFER_H_

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/hardware.h"
#include "core/profile.h"

namespace texgate::offer {

// One thing that a profile needs and the hardware lacks.
struct Obstacle {
  enum class Kind : uint8_t {
    kFormat,      // `format` lacks `usage`: kTexture, kFilter, kRender or kBlend.
    kFeature,     // `feature` is missing.
    kLimit,       // The limit `pname` is `found`, and must reach `needed`.
    kSamples,     // `format` lacks the `needed` samples that `pname` promises; it has `found`.
    kDependency,  // Only of a withheld extension: it depends on what is not offered.
  };
  // What needs it.
  enum class Source : uint8_t { kVersion, kExtensions, kSurface, kStatedLimit };

  Kind kind = Kind::kFormat;
  Format format = {};  // Sized or compressed.
  Usage usage = Usage::kTexture;
  Feature feature = {};
  GLenum pname = GL_NONE;
  int32_t found = 0;
  int32_t needed = 0;

  Source source = Source::kVersion;
  std::vector<Extension> extensions = {};  // For kExtensions: those that need it, together.

  std::string text = {};  // One sentence, with no full stop.
};

// Empty if the hardware can honour the profile as it stands; Fit it first. The profile may have
// limits below the minima of the specifications.
std::vector<Obstacle> ObstaclesTo(const Profile& profile, const Hardware& hardware);

// What becomes of the limits that a profile does not state.
enum class UnstatedLimits : uint8_t {
  kHardwares,       // The most that the hardware has.
  kDefaultsAtMost,  // The default device's, unless the hardware has less.
};

// Also lowers the samples of formats, where the specifications allow that.
Profile Fit(Profile profile, const Hardware& hardware, UnstatedLimits unstated);

struct Offer {
  std::optional<Profile> profile;   // None if the hardware falls short of the first version.
  std::optional<Api> next;          // None if the profile has reached the ceiling.
  std::vector<Obstacle> obstacles;  // To the next version.
  // Extensions that the profile's version could have, and that the hardware rules out.
  std::vector<std::pair<Extension, std::vector<Obstacle>>> withheld;
};

// The highest version, with every extension, that the hardware honours at the specifications'
// minimum limits. `ceiling` is the highest that the host supports, and chooses ES or WebGL.
Offer Derive(const Hardware& hardware, Api ceiling);

// For people: the first few obstacles, a line each, and how to avoid them. No final newline.
std::string Refusal(const Profile& profile, std::span<const Obstacle> obstacles);

// The API and extensions, as ParseProfile reads them: "es3.0+EXT_color_buffer_float".
std::string ProfileString(const Profile& profile);

}  // namespace texgate::offer

#endif  // TEXGATE_API_OFFER_OFFER_H_
