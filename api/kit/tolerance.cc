#include "api/kit/tolerance.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "formats/codecs/srgb.h"

namespace texgate::kit {
namespace {

// A value in [-1, 1] that passes through a few operations on floats moves by less than this.
constexpr double kFloatNoise = 0x1p-21;
// ES 3.0 section 2.1.1.
constexpr double kArithmetic = 1e-5;
// Wider storage has other steps, but a value stays nearer to its own step than to the next.
constexpr double kUnderHalf = 0.49;

double StepOf(ComponentType type, int bits) {
  return 1 / (std::ldexp(1, type == ComponentType::kSnorm ? bits - 1 : bits) - 1);
}

// Of a float of `bits` bits. Nine stand for RGB9_E5, and fifteen for a half with no sign.
double UnitInLastPlace(int bits, double magnitude) {
  int mantissa = std::min(bits - 5, 10);
  if (bits == 32) mantissa = 23;
  if (bits == 9) mantissa = 8;
  return magnitude == 0 ? 0 : std::ldexp(1, std::ilogb(magnitude) - mantissa);
}

// The fewest bits of any channel; 0 unless it is a float type.
int FloatBitsOf(GLenum type) {
  if (type == GL_HALF_FLOAT || type == GL_HALF_FLOAT_OES) return 16;
  if (type == GL_UNSIGNED_INT_10F_11F_11F_REV) return 10;
  return type == GL_UNSIGNED_INT_5_9_9_9_REV ? 9 : 0;
}

// What decoding may add. S3TC is specified in real numbers that no hardware computes.
double DecodingSlack(const Layout& layout) {
  const double step = StepOf(layout.type, std::max<int>(layout.color[0], 8));
  switch (layout.block.compression) {
    case Compression::kDxt1:
    case Compression::kDxt3:
    case Compression::kDxt5:
      return step + 0.03;
    case Compression::kRgtc:
      return 2 * step;
    case Compression::kAstc:
      return step;
    default:
      return 0;
  }
}

double ToLinear(double encoded) { return SrgbToLinear({std::clamp(encoded, 0.0, 1.0)})[0]; }
double ToEncoded(double linear) { return LinearToSrgb({linear})[0]; }

}  // namespace

Tolerance Filtered(Format format) {
  const double largest = format->layout.type == ComponentType::kFloat ? kLargestFloat : 1;
  return {.steps = 1, .magnitude = largest, .absolute = largest / 32};
}

// The source's own error shows in a destination with finer steps.
Tolerance ConvertedFrom(Format source, bool uploaded) {
  const Layout& layout = source->layout;
  if (layout.type == ComponentType::kFloat || IsInteger(layout.type)) return kRounded;
  const int bits = layout.color[0];
  double error = StepOf(layout.type, bits);
  // What is wider than a few bits is a byte at least.
  if (uploaded) error = std::min(kUnderHalf * error, StepOf(layout.type, 8));
  // sRGB's slope is less than 3, and decoding may add a step.
  return {.steps = 1, .absolute = layout.srgb ? 3 * StepOf(layout.type, bits) : error};
}

Judge::Judge(Format format, const Tolerance& tolerance, PixelFormat pair, bool encoded)
    : format_(format),
      tolerance_(tolerance),
      pair_(pair),
      decoded_(format->layout.srgb && pair == PixelFormat{} && !encoded) {
  if (pair == PixelFormat{}) return;
  const PixelCodec codec(pair);
  std::array<std::byte, 16> pixel = {};
  Texel zero = {};
  codec.Decode(pixel.data(), {&zero, 1});
  codec.EncodeMask({1, 1, 1, 1}, pixel.data());
  codec.Decode(pixel.data(), {&pair_steps_, 1});
  for (size_t i = 0; i < zero.size(); ++i) pair_steps_[i] -= zero[i];
}

double Judge::FixedSlack(double expected, size_t channel) const {
  const Layout& layout = format_->layout;
  const int bits = BitsOf(format_, channel);
  const double step = StepOf(layout.type, format_->compressed() ? std::max(bits, 8) : bits);
  const bool at_an_end = tolerance_.exact_ends && (expected == 0 || expected == 1);
  double slack = std::max(at_an_end ? 0 : tolerance_.steps, kUnderHalf) * step + kFloatNoise;
  if (tolerance_.steps != 0 && !at_an_end) slack += kArithmetic;
  if (pair_steps_[channel] != step) slack += pair_steps_[channel];
  if (decoded_ && channel != kAlphaChannel) slack += step;
  return slack + DecodingSlack(layout);
}

Range Judge::FloatRange(const Texel& expected, size_t channel) const {
  const double value = expected[channel];
  if (!std::isfinite(value)) return {.any = true};
  const double largest = std::max({expected[0], expected[1], expected[2]});
  const auto unit = [&](int bits) {
    return UnitInLastPlace(bits,
                           std::max(tolerance_.magnitude, bits == 9 ? largest : std::abs(value)));
  };
  const int bits = BitsOf(format_, channel);
  double slack = tolerance_.steps * unit(bits) + tolerance_.absolute;
  if (tolerance_.steps != 0) slack += kArithmetic * std::max(tolerance_.magnitude, std::abs(value));
  if (const int read_bits = FloatBitsOf(pair_.type);
      read_bits != 0 && pair_.type != format_->type) {
    slack += unit(read_bits);
  }
  const double least_normal = bits == 32 ? 0x1p-126 : 0x1p-14;
  // Below it the steps shrink no further.
  if (tolerance_.steps != 0) slack += UnitInLastPlace(bits, least_normal);
  return {value - slack, value + slack, std::abs(value) - slack < least_normal};
}

Range Judge::Accepted(const Texel& expected, size_t channel) const {
  const Layout& layout = format_->layout;
  const double value = expected[channel];
  if (IsInteger(layout.type) || (!format_->is_color() && channel == kStencilChannel)) {
    return {value, value};
  }
  if (BitsOf(format_, channel) == 0) return {value - kFloatNoise, value + kFloatNoise};
  if (layout.type == ComponentType::kFloat) return FloatRange(expected, channel);
  const double absolute = tolerance_.absolute;
  if (!layout.srgb || channel == kAlphaChannel) {
    const double slack = FixedSlack(value, channel) + absolute;
    return {value - slack, value + slack};
  }
  const double encoded = decoded_ ? ToEncoded(value) : value;
  const double slack = FixedSlack(encoded, channel);
  const Range linear = {ToLinear(encoded - slack) - absolute - kFloatNoise,
                        ToLinear(encoded + slack) + absolute + kFloatNoise};
  if (decoded_) return linear;
  // The two directions of the specification's formula are not quite each other's inverse.
  return {std::min(ToEncoded(linear.low), encoded - slack),
          std::max(ToEncoded(linear.high), encoded + slack)};
}

}  // namespace texgate::kit
