// Fills that blend.
#include <algorithm>
#include <array>
#include <vector>

#include "api/kit/comparison.h"
#include "api/kit/scenes.h"
#include "api/kit/suite.h"
#include "api/kit/wording.h"
#include "formats/token_name.h"

namespace texgate::kit {
namespace {

using enum TextureType;

// ES 2.0 takes the last only for the source.
constexpr auto kFactors = std::to_array<GLenum>(
    {GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR,
     GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, GL_CONSTANT_COLOR,
     GL_ONE_MINUS_CONSTANT_COLOR, GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA,
     GL_SRC_ALPHA_SATURATE});
constexpr auto kEquations = std::to_array<GLenum>(
    {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX});
constexpr auto kAdvancedEquations =
    std::to_array<GLenum>({GL_MULTIPLY, GL_SCREEN, GL_OVERLAY, GL_DARKEN, GL_LIGHTEN, GL_COLORDODGE,
                           GL_COLORBURN, GL_HARDLIGHT, GL_SOFTLIGHT, GL_DIFFERENCE, GL_EXCLUSION,
                           GL_HSL_HUE, GL_HSL_SATURATION, GL_HSL_COLOR, GL_HSL_LUMINOSITY});

// ES 3.0 section 4.1.7 asks only for the target's precision, so each product and the sum may round.
Tolerance Blended(Format format) {
  return {.steps = 3, .magnitude = 1, .absolute = format->layout.srgb ? 3.0 / UINT8_MAX : 0};
}

Texel Fractions(Random& random, Format format) {
  return Representable(
      format, {random.Real(0, 1), random.Real(0, 1), random.Real(0, 1), random.Real(0, 1)});
}

// Dividing by alpha, as the advanced equations do, magnifies no error much.
Texel Premultiplied(Random& random, Format format) {
  const double alpha = random.Real(0.5, 1);
  const auto component = [&] { return alpha * random.Real(0.1, 0.9); };
  return Representable(format, {component(), component(), component(), alpha});
}

// The last two came with ES 3.0, which no backend reaches without blits.
std::span<const GLenum> EquationsOf(const Claims& claims) {
  return std::span(kEquations).first(kEquations.size() - (claims.Has(Feature::kBlit) ? 0 : 2));
}

BlendState RandomBlend(Trial& trial, Format format, GLenum source_rgb, GLenum equation) {
  Random& random = trial.random();
  const std::span<const GLenum> destinations(kFactors.data(), kFactors.size() - 1);
  BlendState blend = {equation,
                      random.Pick(EquationsOf(trial.claims())),
                      source_rgb,
                      random.Pick(destinations),
                      random.Pick(kFactors),
                      random.Pick(destinations)};
  const Texel constant = Fractions(random, format);
  std::transform(constant.begin(), constant.end(), blend.color.begin(),
                 [](double value) { return static_cast<float>(value); });
  return blend;
}

using Colors = Texel (*)(Random&, Format);

ImageRef NewTarget(Trial& trial, const Image& image, Colors colors) {
  const ImageRef target = NewImage(trial, k2D, image).Level(0);
  Paint(trial, target, [&](Offset /*texel*/) { return colors(trial.random(), image.format); });
  return target;
}

// Each blend has a column of its own, and the last column is left alone.
void BlendColumns(Trial& trial, Format format, uint8_t samples, std::span<const BlendState> blends,
                  Colors colors, const Tolerance& tolerance) {
  const Image own = {format, {static_cast<int32_t>(blends.size()) + 1, 3}, samples};
  const ImageRef image = NewTarget(trial, own, colors);
  int32_t x = 0;
  for (const BlendState& blend : blends) {
    ColorTarget target = {.plane = {image}, .blend = &blend};
    if (x == 1) target.mask[1] = false;
    trial.Fill({{x++, 0, 1, 3}, {&target, 1}, ClearValue(format, colors(trial.random(), format))});
  }
  ExpectSameImage(trial, image, tolerance);
}

// Every factor, and then every equation.
void BlendFactors(Trial& trial, Format format, uint8_t samples) {
  std::vector<BlendState> blends;
  blends.reserve(kFactors.size() + kEquations.size());
  for (const GLenum factor : kFactors) {
    blends.push_back(RandomBlend(trial, format, factor, GL_FUNC_ADD));
  }
  for (const GLenum equation : EquationsOf(trial.claims())) {
    blends.push_back(RandomBlend(trial, format, GL_ONE, equation));
  }
  BlendColumns(trial, format, samples, blends, Fractions, Blended(format));
}

// ES 3.0 section 4.1.7: the source is clamped before it is blended, unless the target is of floats.
void BlendBeyondOne(Trial& trial, Format format) {
  const BlendState modulate = {.source_rgb = GL_DST_COLOR, .source_alpha = GL_DST_ALPHA};
  const ImageRef image = NewTarget(trial, {format, {4, 3}}, Fractions);
  const ColorTarget target = {.plane = {image}, .blend = &modulate};
  trial.Fill({{0, 0, 4, 3}, {&target, 1}, {1.5, -0.5, 1.25, 1.5}});
  Tolerance tolerance = Blended(format);
  tolerance.magnitude = 2;
  ExpectSameImage(trial, image, tolerance);
}

void BlendAdvanced(Trial& trial, Format format, GLenum equation) {
  const std::vector<BlendState> blends(4, {equation, equation});
  BlendColumns(trial, format, 0, blends, Premultiplied, Filtered(format));
}

void BlendIndependently(Trial& trial, Format format) {
  Random& random = trial.random();
  const Image own = {format, {4, 3}};
  const std::array blends = {RandomBlend(trial, format, GL_SRC_ALPHA, GL_FUNC_ADD),
                             RandomBlend(trial, format, GL_DST_COLOR, GL_FUNC_REVERSE_SUBTRACT)};
  // There is one constant colour for all draw buffers.
  BlendState second = blends[1];
  second.color = blends[0].color;
  const std::array<ColorTarget, 2> targets = {
      {{.plane = {NewTarget(trial, own, Fractions)}, .blend = blends.data()},
       {.plane = {NewTarget(trial, own, Fractions)}, .blend = &second}}};
  trial.Fill({{0, 0, 4, 3}, targets, ClearValue(format, Fractions(random, format))});
  for (const ColorTarget& target : targets) {
    ExpectSameImage(trial, target.plane.image, Blended(format));
  }
}

}  // namespace

void TestBlending(Suite& suite, Format format) {
  const Claims& claims = suite.claims();
  if (!claims.Blends(format)) return;
  const std::string name = Text(format);
  suite.Run({"blend", name, "factors"}, [&](Trial& trial) { BlendFactors(trial, format, 0); });
  suite.Run({"blend", name, "range"}, [&](Trial& trial) { BlendBeyondOne(trial, format); });
  if (!IsCommonest(format)) return;
  for (const uint8_t samples : claims.SampleCounts(format, k2D)) {
    suite.Run({"blend", name, "samples", std::to_string(samples)},
              [&](Trial& trial) { BlendFactors(trial, format, samples); });
  }
  if (claims.Has(Feature::kIndependentBlend) && claims.limits().draw_buffers > 1) {
    suite.Run({"blend", name, "independent"},
              [&](Trial& trial) { BlendIndependently(trial, format); });
  }
  if (!claims.Has(Feature::kAdvancedBlend)) return;
  for (const GLenum equation : kAdvancedEquations) {
    suite.Run({"blend", name, TokenName(equation)},
              [&](Trial& trial) { BlendAdvanced(trial, format, equation); });
  }
}

}  // namespace texgate::kit
