#include "backends/cpu/blend.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "backends/cpu/advanced_blend.h"
#include "formats/codecs/fixed_point.h"
#include "formats/codecs/pixel_codec.h"

namespace texgate::cpu {
namespace {

struct Operands {
  Texel source = {};
  Texel destination = {};
  Texel constant = {};
  ComponentType target = ComponentType::kFloat;
};

struct FactorRow {
  GLenum factor;
  GLenum complement;  // One minus the factor.
  Texel Operands::*operand;
  bool alpha;  // Whether every channel takes the operand's alpha.
};

// clang-format off
// ES 3.0 table 4.2.
constexpr auto kFactors = std::to_array<FactorRow>({
    {GL_SRC_COLOR,      GL_ONE_MINUS_SRC_COLOR,      &Operands::source,      false},
    {GL_DST_COLOR,      GL_ONE_MINUS_DST_COLOR,      &Operands::destination, false},
    {GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR, &Operands::constant,    false},
    {GL_SRC_ALPHA,      GL_ONE_MINUS_SRC_ALPHA,      &Operands::source,      true},
    {GL_DST_ALPHA,      GL_ONE_MINUS_DST_ALPHA,      &Operands::destination, true},
    {GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, &Operands::constant,    true},
});
// clang-format on

double Clamp(ComponentType target, double value) {
  if (target == ComponentType::kFloat) return value;
  return Saturate(value, target == ComponentType::kSnorm ? -1 : 0, 1);
}

double Factor(GLenum factor, const Operands& operands, size_t channel) {
  for (const FactorRow& row : kFactors) {
    const double value = (operands.*row.operand)[row.alpha ? kAlphaChannel : channel];
    if (factor == row.factor) return value;
    if (factor == row.complement) return Clamp(operands.target, 1 - value);
  }
  if (factor == GL_SRC_ALPHA_SATURATE && channel != kAlphaChannel) {
    return std::fmin(operands.source[kAlphaChannel], 1 - operands.destination[kAlphaChannel]);
  }
  return factor == GL_ZERO ? 0 : 1;
}

// A factor of 0 drops even an infinity or a NaN, so that ONE, ZERO always replaces.
double Term(double value, double factor) { return factor == 0 ? 0 : value * factor; }

// ES 3.0 table 4.1.
double BlendChannel(const BlendState& state, const Operands& operands, size_t channel) {
  const bool alpha = channel == kAlphaChannel;
  const GLenum equation = alpha ? state.equation_alpha : state.equation_rgb;
  const double source = operands.source[channel];
  const double destination = operands.destination[channel];
  if (equation == GL_MIN) return std::fmin(source, destination);
  if (equation == GL_MAX) return std::fmax(source, destination);

  const GLenum source_factor = alpha ? state.source_alpha : state.source_rgb;
  const GLenum destination_factor = alpha ? state.destination_alpha : state.destination_rgb;
  const double source_term = Term(source, Factor(source_factor, operands, channel));
  const double destination_term = Term(destination, Factor(destination_factor, operands, channel));
  if (equation == GL_FUNC_SUBTRACT) return source_term - destination_term;
  if (equation == GL_FUNC_REVERSE_SUBTRACT) return destination_term - source_term;
  return source_term + destination_term;
}

}  // namespace

Texel Blend(const BlendState& state, ComponentType target, const Texel& source,
            const Texel& destination) {
  Operands operands = {.source = source, .destination = destination, .target = target};
  std::copy(state.color.begin(), state.color.end(), operands.constant.begin());
  for (double& value : operands.source) value = Clamp(target, value);
  for (double& value : operands.constant) value = Clamp(target, value);
  if (const auto advanced = BlendAdvanced(state.equation_rgb, operands.source, destination))
    return *advanced;
  Texel result = {};
  for (size_t channel = 0; channel < result.size(); ++channel) {
    result[channel] = BlendChannel(state, operands, channel);
  }
  return result;
}

}  // namespace texgate::cpu
