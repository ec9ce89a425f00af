#include "validation/parameters.h"

namespace texgate {
namespace {

using Owner = ParameterInfo::Owner;

Answer ValueOf(const TextureParameters& parameters, GLenum pname) {
  const ParameterInfo& parameter = *FindToken(AllParameters(), pname);
  const Texel values = parameter.Get(parameters);
  if (parameter.color != nullptr) return {Meaning::kNumber, {values.begin(), values.end()}, true};
  const double value = values[0];
  if (pname == GL_TEXTURE_IMMUTABLE_FORMAT) return Answer::Boolean(value != 0);
  return Answer::Of(parameter.choice != nullptr ? Meaning::kToken : Meaning::kNumber, value);
}

}  // namespace

// OES_EGL_image_external, section 3.7.14.
Verdict CheckExternalValue(GLenum pname, GLint value) {
  const auto token = static_cast<GLenum>(value);
  if (pname == GL_TEXTURE_MIN_FILTER && token != GL_NEAREST && token != GL_LINEAR)
    return Broken<rules::kExternalParameterInvalid>(pname, token, "GL_NEAREST or GL_LINEAR");
  if ((pname == GL_TEXTURE_WRAP_S || pname == GL_TEXTURE_WRAP_T) && token != GL_CLAMP_TO_EDGE)
    return Broken<rules::kExternalParameterInvalid>(pname, token, "GL_CLAMP_TO_EDGE");
  if (pname == GL_TEXTURE_BASE_LEVEL && value != 0) return Broken<rules::kExternalBaseLevel>(value);
  return {};
}

Verdict QueryTexParameter(const State& state, Answer& answer, GLenum target, GLenum pname) {
  if (Verdict verdict = CheckTextureToTune(state, target)) return verdict;
  if (Verdict verdict = CheckParameterName(state, {pname}, Owner::kTextureReadOnly)) return verdict;
  answer = ValueOf(state.BoundTexture(target).parameters(), pname);
  return {};
}

Verdict QuerySamplerParameter(const State& state, Answer& answer, GLuint sampler, GLenum pname) {
  if (Verdict verdict = CheckGenerated(state, {ObjectKind::kSampler, sampler})) return verdict;
  if (Verdict verdict = CheckParameterName(state, {pname}, Owner::kSamplerOrTexture))
    return verdict;
  const Sampler* object = state.shared->samplers.Find(sampler);
  answer = ValueOf(object != nullptr ? object->parameters : TextureParameters(), pname);
  return {};
}

}  // namespace texgate
