#include "validation/settings.h"

#include <array>
#include <cstring>

#include "validation/common.h"
#include "validation/tokens.h"

namespace texgate {
namespace {

bool IsConstantColor(GLenum factor) {
  return factor == GL_CONSTANT_COLOR || factor == GL_ONE_MINUS_CONSTANT_COLOR;
}
bool IsConstantAlpha(GLenum factor) {
  return factor == GL_CONSTANT_ALPHA || factor == GL_ONE_MINUS_CONSTANT_ALPHA;
}

constexpr auto kExtensionConditions = [] {
  std::array<Condition, kExtensionCount> conditions = {};
  for (size_t i = 0; i < conditions.size(); ++i) conditions[i] = Condition(Term(kExtensions[i].id));
  return conditions;
}();

}  // namespace

Verdict CheckSwitch(const State& state, GLenum capability) {
  return CheckToken<rules::kCapabilityInvalid>(state, kSwitches, "cap", capability);
}

Verdict CheckBlendEquations(const State& state, const BlendEquations& equations) {
  for (const auto& [parameter, token] : {equations.rgb, equations.alpha}) {
    if (Verdict verdict =
            CheckToken<rules::kBlendEquationInvalid>(state, kBlendEquations, parameter, token))
      return verdict;
  }
  return {};
}

Verdict CheckBlendFactors(const State& state, const BlendFactors& factors) {
  const auto& [source, destination, source_alpha, destination_alpha] = factors;
  for (const auto& [parameter, token] : {source, destination, source_alpha, destination_alpha}) {
    if (Verdict verdict =
            CheckToken<rules::kBlendFactorInvalid>(state, kBlendFactors, parameter, token))
      return verdict;
  }
  // ES 2.0 table 4.2, note 1.
  for (const auto& [parameter, token] : {destination, destination_alpha}) {
    if (token == GL_SRC_ALPHA_SATURATE && !state.Has(kEs30)) {
      return Broken<rules::kBlendFactorInvalid>(ParameterName{parameter}, token).Unless(kEs30);
    }
  }
  const bool mixed = (IsConstantColor(source.token) && IsConstantAlpha(destination.token)) ||
                     (IsConstantAlpha(source.token) && IsConstantColor(destination.token));
  if (mixed && state.caps.webgl()) {
    return Broken<rules::kBlendConstantsMixed>(ParameterName{source.parameter}, source.token,
                                               ParameterName{destination.parameter},
                                               destination.token);
  }
  return {};
}

Verdict CheckStencilMaskSeparate(const State& state, GLenum face, GLuint /*mask*/) {
  return CheckToken<rules::kFaceInvalid>(state, kFaces, "face", face);
}

Verdict CheckScissor(const State& /*state*/, GLint /*x*/, GLint /*y*/, GLsizei width,
                     GLsizei height) {
  return CheckNotNegative({width, height});
}

Verdict CheckHint(const State& state, GLenum target, GLenum mode) {
  if (Verdict verdict = CheckToken<rules::kHintInvalid>(state, kHintTargets, "target", target))
    return verdict;
  return CheckToken<rules::kHintInvalid>(state, kHintModes, "mode", mode);
}

std::optional<Extension> NamedExtension(In<char> name) {
  if (name.room() == 0) return std::nullopt;
  const size_t length = strnlen(name.data(), static_cast<size_t>(name.room()));
  return FindExtension({name.data(), length});
}

Verdict CheckExtensionOffered(const State& state, In<char> name) {
  const std::optional<Extension> extension = NamedExtension(name);
  if (!extension || state.caps.profile().Supports(*extension)) return {};
  return Broken<rules::kExtensionUnsupported>(Info(*extension).name.data())
      .Unless(kExtensionConditions[static_cast<size_t>(*extension)]);
}

}  // namespace texgate
