#include "validation/parameters.h"

#include "validation/common.h"
#include "validation/objects.h"

namespace texgate {
namespace {

using Owner = ParameterInfo::Owner;

// `widest` is the last kind of owner whose parameters the call takes.
Verdict CheckName(const State& state, GLenum pname, Owner widest) {
  const ParameterInfo* parameter = FindToken(AllParameters(), pname);
  const bool fits = parameter != nullptr && parameter->owner <= widest;
  if (fits && state.Has(parameter->when)) return {};
  static constexpr std::array kWords = {
      "a parameter of samplers", "a texture parameter that can be set", "a texture parameter"};
  const Verdict verdict =
      Broken<rules::kParameterInvalid>(pname, kWords[static_cast<size_t>(widest)]);
  return fits ? verdict.Unless(parameter->when) : verdict;
}

// ES 3.2 table 8.19, after the conversions of section 2.2.1.
Verdict CheckValue(const State& state, const ParameterChange& change) {
  const ParameterInfo& parameter = *FindToken(AllParameters(), change.pname);
  if (change.source) {
    if (Verdict verdict = CheckArray("params", *change.source, ValueCount(change.pname)))
      return verdict;
  } else if (parameter.color != nullptr) {
    return Broken<rules::kParameterNotScalar>(change.pname);
  }
  const GLint value = RoundToInt(change.values[0]);
  if (parameter.integer != nullptr && value < parameter.least)
    return Broken<rules::kParameterNegative>(change.pname, value);
  if (parameter.real != nullptr && change.values[0] < parameter.least)
    return Broken<rules::kAnisotropyTooSmall>(change.pname);
  if (parameter.choice == nullptr) return {};
  const auto token = static_cast<GLenum>(value);
  const Choice* choice = FindToken(parameter.choices, token);
  if (choice != nullptr && state.Has(choice->when)) return {};
  const Verdict verdict = Broken<rules::kParameterValueInvalid>(change.pname, token);
  return choice != nullptr ? verdict.Unless(choice->when) : verdict;
}

// OES_EGL_image_external, section 3.7.14.
Verdict CheckExternalValue(const ParameterChange& change) {
  const GLint value = RoundToInt(change.values[0]);
  const auto token = static_cast<GLenum>(value);
  const GLenum pname = change.pname;
  if (pname == GL_TEXTURE_MIN_FILTER && token != GL_NEAREST && token != GL_LINEAR)
    return Broken<rules::kExternalParameterInvalid>(pname, token, "GL_NEAREST or GL_LINEAR");
  if ((pname == GL_TEXTURE_WRAP_S || pname == GL_TEXTURE_WRAP_T) && token != GL_CLAMP_TO_EDGE)
    return Broken<rules::kExternalParameterInvalid>(pname, token, "GL_CLAMP_TO_EDGE");
  if (pname == GL_TEXTURE_BASE_LEVEL && value != 0) return Broken<rules::kExternalBaseLevel>(value);
  return {};
}

Verdict CheckTextureAndName(const State& state, GLenum target, GLenum pname, Owner widest) {
  if (Verdict verdict = CheckTargetOfKind(state, target, TextureTarget::Kind::kMultisample))
    return verdict;
  if (Verdict verdict = CheckTextureBound(state, target)) return verdict;
  return CheckName(state, pname, widest);
}

Verdict CheckSamplerAndName(const State& state, GLuint sampler, GLenum pname) {
  if (Verdict verdict = CheckGenerated(state, {ObjectKind::kSampler, sampler})) return verdict;
  return CheckName(state, pname, Owner::kSamplerOrTexture);
}

Answer ValueOf(const TextureParameters& parameters, GLenum pname) {
  const ParameterInfo& parameter = *FindToken(AllParameters(), pname);
  const Texel values = parameter.Get(parameters);
  if (parameter.color != nullptr) return {Meaning::kNumber, {values.begin(), values.end()}, true};
  const double value = values[0];
  if (pname == GL_TEXTURE_IMMUTABLE_FORMAT) return Answer::Boolean(value != 0);
  return Answer::Of(parameter.choice != nullptr ? Meaning::kToken : Meaning::kNumber, value);
}

}  // namespace

Verdict CheckTexParameter(const State& state, const ParameterChange& change) {
  if (Verdict verdict = CheckTextureAndName(state, change.object, change.pname, Owner::kTexture))
    return verdict;
  const GLenum target = change.object;
  const bool multisample = IsMultisample(FindToken(kTextureTargets, target)->type);
  if (multisample && FindToken(AllParameters(), change.pname)->owner == Owner::kSamplerOrTexture) {
    return Broken<rules::kMultisampleSamplerState>(change.pname, target);
  }
  if (Verdict verdict = CheckValue(state, change)) return verdict;
  if (const GLint value = RoundToInt(change.values[0]);
      multisample && change.pname == GL_TEXTURE_BASE_LEVEL && value != 0) {
    return Broken<rules::kMultisampleBaseLevel>(value, target);
  }
  return target == GL_TEXTURE_EXTERNAL_OES ? CheckExternalValue(change) : Verdict();
}

Verdict CheckSamplerParameter(const State& state, const ParameterChange& change) {
  if (Verdict verdict = CheckSamplerAndName(state, change.object, change.pname)) return verdict;
  return CheckValue(state, change);
}

Verdict QueryTexParameter(const State& state, Answer& answer, GLenum target, GLenum pname) {
  if (Verdict verdict = CheckTextureAndName(state, target, pname, Owner::kTextureReadOnly))
    return verdict;
  answer = ValueOf(state.BoundTexture(target).parameters(), pname);
  return {};
}

Verdict QuerySamplerParameter(const State& state, Answer& answer, GLuint sampler, GLenum pname) {
  if (Verdict verdict = CheckSamplerAndName(state, sampler, pname)) return verdict;
  const Sampler* object = state.shared->samplers.Find(sampler);
  answer = ValueOf(object != nullptr ? object->parameters : TextureParameters(), pname);
  return {};
}

}  // namespace texgate
