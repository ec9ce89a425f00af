#include "formats/codecs/srgb.h"

#include <cmath>

namespace texgate {
namespace {

double ToLinear(double encoded) {
  return encoded <= 0.04045 ? encoded / 12.92 : std::pow((encoded + 0.055) / 1.055, 2.4);
}

double ToSrgb(double linear) {
  if (std::isnan(linear) || linear <= 0) return 0;
  if (linear >= 1) return 1;
  return linear < 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 0.41666) - 0.055;
}

}  // namespace

Texel SrgbToLinear(const Texel& color) {
  return {ToLinear(color[0]), ToLinear(color[1]), ToLinear(color[2]), color[3]};
}

Texel LinearToSrgb(const Texel& color) {
  return {ToSrgb(color[0]), ToSrgb(color[1]), ToSrgb(color[2]), color[3]};
}

}  // namespace texgate
