#include "backends/cpu/advanced_blend.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "formats/codecs/pixel_codec.h"

namespace texgate::cpu {
namespace {

using Rgb = std::array<double, 3>;

// In all of these, `s` is of the source and `d` of the destination, neither premultiplied.
double Multiply(double s, double d) { return s * d; }
double Screen(double s, double d) { return s + d - s * d; }
double Darken(double s, double d) { return std::fmin(s, d); }
double Lighten(double s, double d) { return std::fmax(s, d); }
double HardLight(double s, double d) { return s <= 0.5 ? 2 * s * d : 1 - 2 * (1 - s) * (1 - d); }
double Overlay(double s, double d) { return HardLight(d, s); }
double Difference(double s, double d) { return std::abs(d - s); }
double Exclusion(double s, double d) { return s + d - 2 * s * d; }

double ColorDodge(double s, double d) {
  if (d <= 0) return 0;
  return s < 1 ? std::fmin(1, d / (1 - s)) : 1;
}

double ColorBurn(double s, double d) {
  if (d >= 1) return 1;
  return s > 0 ? 1 - std::fmin(1, (1 - d) / s) : 0;
}

double SoftLight(double s, double d) {
  if (s <= 0.5) return d - (1 - 2 * s) * d * (1 - d);
  return d + (2 * s - 1) * (d <= 0.25 ? d * ((16 * d - 12) * d + 3) : std::sqrt(d) - d);
}

template <double (*kFunction)(double, double)>
Rgb EachChannel(const Rgb& s, const Rgb& d) {
  return {kFunction(s[0], d[0]), kFunction(s[1], d[1]), kFunction(s[2], d[2])};
}

double Lowest(const Rgb& color) { return std::min({color[0], color[1], color[2]}); }
double Highest(const Rgb& color) { return std::max({color[0], color[1], color[2]}); }
double LuminosityOf(const Rgb& color) {
  return 0.30 * color[0] + 0.59 * color[1] + 0.11 * color[2];
}
double SaturationOf(const Rgb& color) { return Highest(color) - Lowest(color); }

// Draws the colour towards the grey of its luminosity. A grey has nowhere to go.
Rgb Clipped(Rgb color) {
  const double grey = LuminosityOf(color);
  const double lowest = Lowest(color);
  const double highest = Highest(color);
  for (double& value : color) {
    if (lowest < 0 && lowest < grey) value = grey + (value - grey) * grey / (grey - lowest);
    if (highest > 1 && highest > grey)
      value = grey + (value - grey) * (1 - grey) / (highest - grey);
  }
  return color;
}

Rgb WithLuminosityOf(const Rgb& model, Rgb color) {
  const double change = LuminosityOf(model) - LuminosityOf(color);
  for (double& value : color) value += change;
  return Clipped(color);
}

Rgb WithSaturationOf(const Rgb& model, Rgb color) {
  const double lowest = Lowest(color);
  const double saturation = SaturationOf(color);
  for (double& value : color)
    value = saturation > 0 ? (value - lowest) * SaturationOf(model) / saturation : 0;
  return color;
}

Rgb Hue(const Rgb& s, const Rgb& d) { return WithLuminosityOf(d, WithSaturationOf(d, s)); }
Rgb Saturation(const Rgb& s, const Rgb& d) { return WithLuminosityOf(d, WithSaturationOf(s, d)); }
Rgb Color(const Rgb& s, const Rgb& d) { return WithLuminosityOf(d, s); }
Rgb Luminosity(const Rgb& s, const Rgb& d) { return WithLuminosityOf(s, d); }

struct Equation {
  GLenum name;
  Rgb (*function)(const Rgb& s, const Rgb& d);
};

// clang-format off
// Tables 15.3 and 15.4, in which X, Y and Z are always 1.
constexpr auto kEquations = std::to_array<Equation>({
    {GL_MULTIPLY,       EachChannel<Multiply>},
    {GL_SCREEN,         EachChannel<Screen>},
    {GL_OVERLAY,        EachChannel<Overlay>},
    {GL_DARKEN,         EachChannel<Darken>},
    {GL_LIGHTEN,        EachChannel<Lighten>},
    {GL_COLORDODGE,     EachChannel<ColorDodge>},
    {GL_COLORBURN,      EachChannel<ColorBurn>},
    {GL_HARDLIGHT,      EachChannel<HardLight>},
    {GL_SOFTLIGHT,      EachChannel<SoftLight>},
    {GL_DIFFERENCE,     EachChannel<Difference>},
    {GL_EXCLUSION,      EachChannel<Exclusion>},
    {GL_HSL_HUE,        Hue},
    {GL_HSL_SATURATION, Saturation},
    {GL_HSL_COLOR,      Color},
    {GL_HSL_LUMINOSITY, Luminosity},
});
// clang-format on

Rgb BaseColor(const Texel& color) {
  const double alpha = color[kAlphaChannel];
  return alpha == 0 ? Rgb{} : Rgb{color[0] / alpha, color[1] / alpha, color[2] / alpha};
}

}  // namespace

std::optional<Texel> BlendAdvanced(GLenum equation, const Texel& source, const Texel& destination) {
  const auto* const row =
      std::find_if(kEquations.begin(), kEquations.end(),
                   [&](const Equation& candidate) { return candidate.name == equation; });
  if (row == kEquations.end()) return std::nullopt;
  const Rgb s = BaseColor(source);
  const Rgb d = BaseColor(destination);
  const Rgb mixed = row->function(s, d);
  const double both = source[kAlphaChannel] * destination[kAlphaChannel];
  const double source_only = source[kAlphaChannel] - both;
  const double destination_only = destination[kAlphaChannel] - both;
  Texel result = {0, 0, 0, both + source_only + destination_only};
  for (size_t i = 0; i < mixed.size(); ++i) {
    result[i] = mixed[i] * both + s[i] * source_only + d[i] * destination_only;
  }
  return result;
}

}  // namespace texgate::cpu
