// Hardware for tests to take things away from.
#ifndef TEXGATE_TESTS_OFFER_FAKE_HARDWARE_H_
#define TEXGATE_TESTS_OFFER_FAKE_HARDWARE_H_

#include <cstdint>
#include <string_view>
#include <variant>

#include "core/hardware.h"
#include "core/profile.h"
#include "core/profile_string.h"

namespace texgate {

// It has everything, with 2, 4 and 8 samples and otherwise the default limits.
inline Hardware FullHardware() {
  constexpr uint32_t kCounts = 2 | 4 | 8;
  Hardware hardware;
  hardware.features.set();
  hardware.formats.fill({true, true, true, true, kCounts, kCounts});
  Limits& limits = hardware.limits;
  limits.samples = limits.integer_samples = limits.framebuffer_samples = 8;
  limits.color_texture_samples = limits.depth_texture_samples = 8;
  return hardware;
}

inline FormatSupport& SupportOf(Hardware& hardware, GLenum internalformat) {
  return hardware.Of(Format::Sized(internalformat));
}

inline Profile ProfileOf(std::string_view text) { return std::get<Profile>(ParseProfile(text)); }

}  // namespace texgate

#endif  // TEXGATE_TESTS_OFFER_FAKE_HARDWARE_H_
