// Setting and querying the parameters of textures and samplers.
#ifndef TEXGATE_VALIDATION_PARAMETERS_H_
#define TEXGATE_VALIDATION_PARAMETERS_H_

#include <array>
#include <optional>

#include "core/pointer.h"
#include "core/state.h"
#include "validation/answer.h"
#include "validation/objects.h"

namespace texgate {

// A `pname`, looked up once for the check and the command.
struct NamedParameter {
  GLenum token;
  const ParameterInfo* info = FindToken(AllParameters(), token);  // Null if there is no such one.
};

struct ParameterChange {
  GLuint object;  // A texture target, or the name of a sampler.
  NamedParameter pname;
  Texel values;
  std::optional<Pointer> source;  // Set by the vector forms; the values are 0 if it is too short.
};

constexpr int ValueCount(GLenum pname) { return pname == GL_TEXTURE_BORDER_COLOR ? 4 : 1; }

Verdict QueryTexParameter(const State& state, Answer& answer, GLenum target, GLenum pname);
Verdict QuerySamplerParameter(const State& state, Answer& answer, GLuint sampler, GLenum pname);

Verdict CheckExternalValue(GLenum pname, GLint value);

// The rest are inline, so that an integer that is passed never really becomes a double.

inline Verdict CheckTextureToTune(const State& state, GLenum target) {
  if (Verdict verdict = CheckTargetOfKind(state, target, TextureTarget::Kind::kMultisample))
    return verdict;
  return CheckTextureBound(state, target);
}

// `widest` is the last kind of owner whose parameters the call takes.
inline Verdict CheckParameterName(const State& state, const NamedParameter& pname,
                                  ParameterInfo::Owner widest) {
  const bool fits = pname.info != nullptr && pname.info->owner <= widest;
  if (fits && state.Has(pname.info->when)) return {};
  static constexpr std::array kWords = {
      "a parameter of samplers", "a texture parameter that can be set", "a texture parameter"};
  const Verdict verdict =
      Broken<rules::kParameterInvalid>(pname.token, kWords[static_cast<size_t>(widest)]);
  return fits ? verdict.Unless(pname.info->when) : verdict;
}

// ES 3.2 table 8.19, after the conversions of section 2.2.1.
inline Verdict CheckParameterValue(const State& state, const ParameterChange& change) {
  const ParameterInfo& parameter = *change.pname.info;
  if (change.source) {
    if (Verdict verdict = CheckArray("params", *change.source, ValueCount(parameter.token)))
      return verdict;
  }
  const GLint value = RoundToInt(change.values[0]);
  if (parameter.choice != nullptr) {
    const auto token = static_cast<GLenum>(value);
    const Choice* choice = FindToken(parameter.choices, token);
    if (choice != nullptr && state.Has(choice->when)) return {};
    const Verdict verdict = Broken<rules::kParameterValueInvalid>(parameter.token, token);
    return choice != nullptr ? verdict.Unless(choice->when) : verdict;
  }
  if (parameter.integer != nullptr && value < parameter.least)
    return Broken<rules::kParameterNegative>(parameter.token, value);
  if (parameter.real != nullptr && change.values[0] < parameter.least)
    return Broken<rules::kAnisotropyTooSmall>(parameter.token);
  if (parameter.color != nullptr && !change.source)
    return Broken<rules::kParameterNotScalar>(parameter.token);
  return {};
}

inline Verdict CheckTexParameter(const State& state, const ParameterChange& change) {
  using Owner = ParameterInfo::Owner;
  const GLenum target = change.object;
  const GLenum pname = change.pname.token;
  if (Verdict verdict = CheckTextureToTune(state, target)) return verdict;
  if (Verdict verdict = CheckParameterName(state, change.pname, Owner::kTexture)) return verdict;
  const bool multisample = IsMultisample(FindToken(kTextureTargets, target)->type);
  if (multisample && change.pname.info->owner == Owner::kSamplerOrTexture)
    return Broken<rules::kMultisampleSamplerState>(pname, target);
  if (Verdict verdict = CheckParameterValue(state, change)) return verdict;
  const GLint value = RoundToInt(change.values[0]);
  if (multisample && pname == GL_TEXTURE_BASE_LEVEL && value != 0)
    return Broken<rules::kMultisampleBaseLevel>(value, target);
  return target == GL_TEXTURE_EXTERNAL_OES ? CheckExternalValue(pname, value) : Verdict();
}

inline Verdict CheckSamplerParameter(const State& state, const ParameterChange& change) {
  if (Verdict verdict = CheckGenerated(state, {ObjectKind::kSampler, change.object}))
    return verdict;
  if (Verdict verdict =
          CheckParameterName(state, change.pname, ParameterInfo::Owner::kSamplerOrTexture))
    return verdict;
  return CheckParameterValue(state, change);
}

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_PARAMETERS_H_
