// The calls that set and query the parameters of textures and samplers.
#include <algorithm>

#include "api/commands/objects.h"
#include "api/table/row.h"
#include "validation/level_queries.h"

namespace texgate::table {

template <>
inline constexpr TurnKind kTurnOf<commands::SetTexParameter> = TurnKind::kUnitCall;
template <>
inline constexpr TurnKind kTurnOf<commands::SetSamplerParameter> = TurnKind::kUnitCall;

namespace {

using V = Vocabulary;

template <typename T>
ParameterChange DecodeValue(GLuint object, GLenum pname, T param) {
  // Braces would have the whole struct cleared in memory first.
  const NamedParameter named = {pname};
  const Texel values = {static_cast<double>(param), 0, 0, 0};
  const std::optional<Pointer> none;
  return {object, named, values, none};
}

template <typename T>
ParameterChange DecodeVector(GLuint object, GLenum pname, In<T> params) {
  ParameterChange change = {object, {pname}, {}, params};
  const int count = ValueCount(pname);
  if (params.room() >= count * int64_t{sizeof(T)})
    std::copy_n(params.data(), count, change.values.begin());
  return change;
}

// ES 3.2 equation 2.2.
ParameterChange DecodeNormalized(GLuint object, GLenum pname, In<GLint> params) {
  ParameterChange change = DecodeVector(object, pname, params);
  if (pname != GL_TEXTURE_BORDER_COLOR) return change;
  for (double& value : change.values) value = std::max(value / INT32_MAX, -1.0);
  return change;
}

// The integer queries give a border colour as it was set.
template <auto kFind>
Verdict Unscaled(const State& state, Answer& answer, GLuint object, GLenum pname) {
  const Verdict verdict = kFind(state, answer, object, pname);
  answer.normalized = false;
  return verdict;
}

constexpr Parameter kSampler = Name("sampler", ObjectKind::kSampler);
constexpr Parameter kPname = Token("pname", V::kParameters);

template <const Condition& kWhen, auto kDecode>
constexpr Call TexParameter(const Header& header, std::string_view value) {
  return Decoded<kWhen, kDecode, CheckTexParameter, commands::SetTexParameter>(
      header, kTextureTarget, kPname, Parameter{value, Meaning::kNumber, V::kParameterValues});
}

template <const Condition& kWhen, auto kDecode>
constexpr Call SamplerParameter(const Header& header, std::string_view value) {
  return Decoded<kWhen, kDecode, CheckSamplerParameter, commands::SetSamplerParameter>(
      header, kSampler, kPname, Parameter{value, Meaning::kNumber, V::kParameterValues});
}

constexpr std::array kRows = {
    TexParameter<kAlways, DecodeValue<GLint>>({"glTexParameteri"}, "param"),
    TexParameter<kAlways, DecodeValue<GLfloat>>({"glTexParameterf"}, "param"),
    TexParameter<kAlways, DecodeNormalized>({"glTexParameteriv"}, "params"),
    TexParameter<kAlways, DecodeVector<GLfloat>>({"glTexParameterfv"}, "params"),
    TexParameter<kIntegerParameters, DecodeVector<GLint>>(
        {"glTexParameterIiv", {"glTexParameterIivOES", "glTexParameterIivEXT"}}, "params"),
    TexParameter<kIntegerParameters, DecodeVector<GLuint>>(
        {"glTexParameterIuiv", {"glTexParameterIuivOES", "glTexParameterIuivEXT"}}, "params"),
    Getter<kAlways, QueryTexParameter, GLint>({"glGetTexParameteriv"}, kTextureTarget, kPname),
    Getter<kAlways, QueryTexParameter, GLfloat>({"glGetTexParameterfv"}, kTextureTarget, kPname),
    Getter<kIntegerParameters, Unscaled<QueryTexParameter>, GLint>(
        {"glGetTexParameterIiv", {"glGetTexParameterIivOES", "glGetTexParameterIivEXT"}},
        kTextureTarget, kPname),
    Getter<kIntegerParameters, Unscaled<QueryTexParameter>, GLuint>(
        {"glGetTexParameterIuiv", {"glGetTexParameterIuivOES", "glGetTexParameterIuivEXT"}},
        kTextureTarget, kPname),

    SamplerParameter<kEs30, DecodeValue<GLint>>({"glSamplerParameteri"}, "param"),
    SamplerParameter<kEs30, DecodeValue<GLfloat>>({"glSamplerParameterf"}, "param"),
    SamplerParameter<kEs30, DecodeNormalized>({"glSamplerParameteriv"}, "params"),
    SamplerParameter<kEs30, DecodeVector<GLfloat>>({"glSamplerParameterfv"}, "params"),
    SamplerParameter<kIntegerParameters, DecodeVector<GLint>>(
        {"glSamplerParameterIiv", {"glSamplerParameterIivOES", "glSamplerParameterIivEXT"}},
        "params"),
    SamplerParameter<kIntegerParameters, DecodeVector<GLuint>>(
        {"glSamplerParameterIuiv", {"glSamplerParameterIuivOES", "glSamplerParameterIuivEXT"}},
        "params"),
    Getter<kEs30, QuerySamplerParameter, GLint>({"glGetSamplerParameteriv"}, kSampler, kPname),
    Getter<kEs30, QuerySamplerParameter, GLfloat>({"glGetSamplerParameterfv"}, kSampler, kPname),
    Getter<kIntegerParameters, Unscaled<QuerySamplerParameter>, GLint>(
        {"glGetSamplerParameterIiv",
         {"glGetSamplerParameterIivOES", "glGetSamplerParameterIivEXT"}},
        kSampler, kPname),
    Getter<kIntegerParameters, Unscaled<QuerySamplerParameter>, GLuint>(
        {"glGetSamplerParameterIuiv",
         {"glGetSamplerParameterIuivOES", "glGetSamplerParameterIuivEXT"}},
        kSampler, kPname),

    Getter<kEs31, QueryTexLevelParameter, GLint>({"glGetTexLevelParameteriv"},
                                                 Token("target", V::kImageTargets), kLevel,
                                                 Token("pname", V::kLevelParameters)),
    Getter<kEs31, QueryTexLevelParameter, GLfloat>({"glGetTexLevelParameterfv"},
                                                   Token("target", V::kImageTargets), kLevel,
                                                   Token("pname", V::kLevelParameters)),
};

}  // namespace

std::span<const Call> ParameterCalls() { return kRows; }

}  // namespace texgate::table
