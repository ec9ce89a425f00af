#include "formats/codecs/srgb_halver.h"

#include <array>
#include <bit>
#include <cstdint>

#include "formats/codecs/fixed_point.h"
#include "formats/codecs/pixel_codec.h"
#include "formats/codecs/srgb.h"

namespace texgate {
namespace {

constexpr uint32_t kCodes = 256;

// How the bytes of one kind of component stand for linear values.
class Curve {
 public:
  explicit Curve(size_t channel) {
    const auto encode = [&](double linear) {
      return EncodeUnorm(LinearToSrgb({linear, linear, linear, linear})[channel], 8);
    };
    for (uint32_t code = 0; code < kCodes; ++code) {
      const double stored = DecodeUnorm(code, 8);
      quarters_[code] = 0.25 * SrgbToLinear({stored, stored, stored, stored})[channel];
      // Positive doubles are in the order of their bits.
      uint64_t within = 0;
      auto beyond = std::bit_cast<uint64_t>(2.0);
      while (beyond - within > 1) {
        const uint64_t middle = within + (beyond - within) / 2;
        (encode(std::bit_cast<double>(middle)) <= code ? within : beyond) = middle;
      }
      largest_[code] = std::bit_cast<double>(within);
    }
    for (size_t step = 0; step <= kSteps; ++step)
      first_codes_[step] = static_cast<uint8_t>(encode(static_cast<double>(step) / kSteps));
  }

  // The pairs are `stride` bytes apart.
  std::byte Mean(const std::byte* lower, const std::byte* upper, size_t stride) const {
    const double mean =
        Quarter(lower[0]) + Quarter(lower[stride]) + Quarter(upper[0]) + Quarter(upper[stride]);
    const uint8_t first = first_codes_[static_cast<size_t>(static_cast<int32_t>(mean * kSteps))];
    return static_cast<std::byte>(first + (mean > largest_[first] ? 1 : 0));
  }

 private:
  static constexpr size_t kSteps = 4096;  // So many that none has more than two codes.

  double Quarter(std::byte code) const { return quarters_[static_cast<size_t>(code)]; }

  std::array<double, kCodes> quarters_ = {};
  std::array<double, kCodes> largest_ = {};  // The largest linear value that gets the code.
  std::array<uint8_t, kSteps + 1> first_codes_ = {};
};

}  // namespace

void HalveSrgbRows(const std::byte* lower, const std::byte* upper, std::byte* destination,
                   size_t components, size_t count) {
  static const Curve kColor(0);
  static const Curve kAlpha(kAlphaChannel);
  for (size_t channel = 0; channel < components; ++channel) {
    const Curve& curve = channel == kAlphaChannel ? kAlpha : kColor;
    for (size_t i = 0; i < count * components; i += components)
      destination[i + channel] =
          curve.Mean(lower + 2 * i + channel, upper + 2 * i + channel, components);
  }
}

}  // namespace texgate
