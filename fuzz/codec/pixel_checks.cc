#include "fuzz/codec/pixel_checks.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "formats/codecs/fixed_point.h"
#include "formats/codecs/pixel_codec.h"
#include "formats/codecs/srgb.h"
#include "formats/token_name.h"
#include "fuzz/support/require.h"

namespace texgate::fuzz {
namespace {

using Bytes = std::vector<std::byte>;

bool Same(const Texel& left, const Texel& right) {
  return std::equal(left.begin(), left.end(), right.begin(), [](double one, double other) {
    return std::isnan(one) ? std::isnan(other)
                           : one == other && std::signbit(one) == std::signbit(other);
  });
}

// The pixel as a little-endian number, with one bit's worth added or taken away.
Bytes Stepped(Bytes pixel, size_t bit, int direction) {
  int carry = direction * (1 << (bit % 8));
  for (size_t i = bit / 8; i < pixel.size(); ++i) {
    const int sum = std::to_integer<int>(pixel[i]) + carry;
    pixel[i] = static_cast<std::byte>(sum);
    carry = sum >> 8;
  }
  return pixel;
}

class Checker {
 public:
  explicit Checker(PixelFormat format)
      : codec_(format),
        luminance_(format.format == GL_LUMINANCE || format.format == GL_LUMINANCE_ALPHA),
        name_(fmt::format("{}/{}", TokenName(format.format), TokenName(format.type))) {}

  std::vector<Texel> Decode(std::span<const std::byte> bytes) const {
    std::vector<Texel> texels(bytes.size() / codec_.pixel_bytes());
    codec_.Decode(bytes.data(), texels);
    const Bytes again = Encode(texels);
    for (size_t i = 0; i < texels.size(); ++i) {
      const Texel back = DecodeOne(PixelAt(again, i));
      Require(Same(back, texels[i]), "{}: ({}) comes back as ({})", name_,
              fmt::join(texels[i], ", "), fmt::join(back, ", "));
    }
    return texels;
  }

  // In one run and unaligned, it must write every byte as it does for one pixel at a time.
  Bytes Encode(std::span<const Texel> texels) const {
    Bytes bytes(texels.size() * codec_.pixel_bytes());
    for (size_t i = 0; i < texels.size(); ++i)
      codec_.Encode(texels.subspan(i, 1), &bytes[i * codec_.pixel_bytes()]);
    Bytes unaligned(1 + bytes.size(), std::byte{0xFF});
    codec_.Encode(texels, &unaligned[1]);
    Require(
        unaligned[0] == std::byte{0xFF} && std::equal(bytes.begin(), bytes.end(), &unaligned[1]),
        "{}: the encoding depends on the memory or on the length of the run", name_);
    return bytes;
  }

  std::vector<Texel> Convert(std::span<const Texel> texels) const {
    const Bytes bytes = Encode(texels);
    std::vector<Texel> held = Decode(bytes);
    for (size_t i = 0; i < texels.size(); ++i) {
      if (codec_.shared_exponent()) {
        CheckSharedExponent(texels[i], held[i]);
      } else {
        CheckNearest(texels[i], held[i], PixelAt(bytes, i));
      }
    }
    return held;
  }

 private:
  Bytes PixelAt(std::span<const std::byte> bytes, size_t index) const {
    const std::span pixel = bytes.subspan(index * codec_.pixel_bytes(), codec_.pixel_bytes());
    return {pixel.begin(), pixel.end()};
  }

  Texel DecodeOne(const Bytes& pixel) const {
    Texel texel = {};
    codec_.Decode(pixel.data(), {&texel, 1});
    return texel;
  }

  // Among the steps are each component's neighbours, wherever its bits lie.
  void CheckNearest(const Texel& wanted, const Texel& held, const Bytes& pixel) const {
    for (size_t bit = 0; bit < 8 * pixel.size(); ++bit) {
      for (const int direction : {-1, 1}) {
        const Texel other = DecodeOne(Stepped(pixel, bit, direction));
        for (size_t i = 0; i < wanted.size(); ++i) {
          if (!luminance_ || i == 0 || i == kAlphaChannel) CheckRival(wanted[i], held[i], other[i]);
        }
      }
    }
  }

  void CheckRival(double wanted, double held, double rival) const {
    if (std::isnan(wanted) || held == wanted) return;
    Require(std::isfinite(held), "{}: {} became {}", name_, wanted, held);
    // Decoding rounds, so of two values that tie either may seem nearer.
    constexpr double kSlack = 1e-15;
    const bool beaten = std::isinf(wanted) ? (wanted > 0 ? rival > held : rival < held)
                                           : std::abs(rival - wanted) + kSlack * std::abs(wanted) <
                                                 std::abs(held - wanted);
    Require(!beaten, "{}: {} became {}, though it can hold {}", name_, wanted, held, rival);
  }

  // ES 3.0 section 3.8.3.2: the step is at most 1/255.75 of the brightest, or else the smallest.
  void CheckSharedExponent(Texel wanted, const Texel& held) const {
    for (double& value : wanted) value = Saturate(value, 0, 65408);
    const double step = std::max(std::max({wanted[0], wanted[1], wanted[2]}) / 255.75, 0x1p-24);
    for (size_t i = 0; i < kAlphaChannel; ++i) {
      Require(std::abs(held[i] - wanted[i]) <= step / 2, "{}: {} became {}, with a step of {}",
              name_, wanted[i], held[i], step);
    }
  }

  PixelCodec codec_;
  bool luminance_;
  std::string name_;
};

}  // namespace

std::vector<Texel> CheckedDecode(PixelFormat format, std::span<const std::byte> bytes) {
  return Checker(format).Decode(bytes);
}

std::vector<Texel> CheckedConvert(PixelFormat format, std::span<const Texel> texels) {
  return Checker(format).Convert(texels);
}

void CheckSrgb(std::span<const Texel> texels) {
  for (const Texel& texel : texels) {
    const Texel back = LinearToSrgb(SrgbToLinear(texel));
    for (size_t i = 0; i < texel.size(); ++i) {
      Require(std::abs(back[i] - texel[i]) < 0.5 / 255, "the sRGB value {} comes back as {}",
              texel[i], back[i]);
    }
  }
}

}  // namespace texgate::fuzz
