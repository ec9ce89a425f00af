// The calls that name, bind and parameterise objects.

#include "api/commands/objects.h"
#include "api/table/row.h"

namespace texgate::table {
namespace {

using V = Vocabulary;

using K = ObjectKind;

template <ObjectKind kKind, typename Names>
NameList DecodeNames(GLsizei count, Names names) {
  return {kKind, count, names};
}

template <typename T>
ParameterChange DecodeValue(GLuint object, GLenum pname, T param) {
  return {object, pname, static_cast<double>(param), std::nullopt};
}

template <typename T>
ParameterChange DecodeVector(GLuint object, GLenum pname, In<T> params) {
  const bool readable = params.room() >= int64_t{sizeof(T)};
  return {object, pname, readable ? static_cast<double>(*params.data()) : 0, params};
}

template <const Condition& kWhen, ObjectKind kKind>
constexpr Call Gen(std::string_view call, std::string_view count, std::string_view names) {
  return Decoded<kWhen, DecodeNames<kKind, Out<GLuint>>, CheckNameList, commands::Generate>(
      {call}, Number(count), Name(names, kKind));
}

template <const Condition& kWhen, ObjectKind kKind>
constexpr Call Delete(std::string_view call, std::string_view count, std::string_view names) {
  return Decoded<kWhen, DecodeNames<kKind, In<GLuint>>, CheckNameList, commands::Delete>(
      {call}, Number(count), Name(names, kKind));
}

template <const Condition& kWhen, ObjectKind kKind>
constexpr Call Is(std::string_view call, std::string_view name) {
  return Plain<kWhen, nullptr, commands::IsObject<kKind>>({call, {}, Meaning::kBoolean},
                                                          Name(name, kKind));
}

constexpr Parameter kSampler = Name("sampler", K::kSampler);
constexpr Parameter kPname = Token("pname", V::kParameters);

template <auto kDecode>
constexpr Call TexParameter(std::string_view call, std::string_view value) {
  return Decoded<kAlways, kDecode, CheckTexParameter, commands::SetTexParameter>(
      {call}, kTextureTarget, kPname, Parameter{value, Meaning::kNumber, V::kParameterValues});
}

template <auto kDecode>
constexpr Call SamplerParameter(std::string_view call, std::string_view value) {
  return Decoded<kEs30, kDecode, CheckSamplerParameter, commands::SetSamplerParameter>(
      {call}, kSampler, kPname, Parameter{value, Meaning::kNumber, V::kParameterValues});
}

constexpr std::array kRows = {
    Gen<kAlways, K::kTexture>("glGenTextures", "n", "textures"),
    Gen<kEs30, K::kSampler>("glGenSamplers", "count", "samplers"),
    Gen<kAlways, K::kRenderbuffer>("glGenRenderbuffers", "n", "renderbuffers"),
    Gen<kAlways, K::kFramebuffer>("glGenFramebuffers", "n", "framebuffers"),
    Gen<kAlways, K::kBuffer>("glGenBuffers", "n", "buffers"),

    Delete<kAlways, K::kTexture>("glDeleteTextures", "n", "textures"),
    Delete<kEs30, K::kSampler>("glDeleteSamplers", "count", "samplers"),
    Delete<kAlways, K::kRenderbuffer>("glDeleteRenderbuffers", "n", "renderbuffers"),
    Delete<kAlways, K::kFramebuffer>("glDeleteFramebuffers", "n", "framebuffers"),
    Delete<kAlways, K::kBuffer>("glDeleteBuffers", "n", "buffers"),

    Is<kAlways, K::kTexture>("glIsTexture", "texture"),
    Is<kEs30, K::kSampler>("glIsSampler", "sampler"),
    Is<kAlways, K::kRenderbuffer>("glIsRenderbuffer", "renderbuffer"),
    Is<kAlways, K::kFramebuffer>("glIsFramebuffer", "framebuffer"),
    Is<kAlways, K::kBuffer>("glIsBuffer", "buffer"),

    Plain<kAlways, CheckActiveTexture, commands::ActiveTexture>({"glActiveTexture"},
                                                                Token("texture", V::kTextureUnits)),
    Plain<kAlways, CheckBindTexture, commands::BindTexture>({"glBindTexture"}, kTextureTarget,
                                                            Name("texture", K::kTexture)),
    Plain<kEs30, CheckBindSampler, commands::BindSampler>({"glBindSampler"}, Number("unit"),
                                                          kSampler),
    Plain<kAlways, CheckBindRenderbuffer, commands::BindRenderbuffer>(
        {"glBindRenderbuffer"}, kRenderbufferTarget, Name("renderbuffer", K::kRenderbuffer)),
    Plain<kAlways, CheckBindFramebuffer, commands::BindFramebuffer>(
        {"glBindFramebuffer"}, kFramebufferTarget, Name("framebuffer", K::kFramebuffer)),
    Plain<kAlways, CheckBindBuffer, commands::BindBuffer>({"glBindBuffer"}, kBufferTarget,
                                                          Name("buffer", K::kBuffer)),

    TexParameter<DecodeValue<GLint>>("glTexParameteri", "param"),
    TexParameter<DecodeValue<GLfloat>>("glTexParameterf", "param"),
    TexParameter<DecodeVector<GLint>>("glTexParameteriv", "params"),
    TexParameter<DecodeVector<GLfloat>>("glTexParameterfv", "params"),
    Getter<kAlways, QueryTexParameter, GLint>({"glGetTexParameteriv"}, kTextureTarget, kPname),
    Getter<kAlways, QueryTexParameter, GLfloat>({"glGetTexParameterfv"}, kTextureTarget, kPname),

    SamplerParameter<DecodeValue<GLint>>("glSamplerParameteri", "param"),
    SamplerParameter<DecodeValue<GLfloat>>("glSamplerParameterf", "param"),
    SamplerParameter<DecodeVector<GLint>>("glSamplerParameteriv", "params"),
    SamplerParameter<DecodeVector<GLfloat>>("glSamplerParameterfv", "params"),
    Getter<kEs30, QuerySamplerParameter, GLint>({"glGetSamplerParameteriv"}, kSampler, kPname),
    Getter<kEs30, QuerySamplerParameter, GLfloat>({"glGetSamplerParameterfv"}, kSampler, kPname),
};

}  // namespace

std::span<const Call> ObjectCalls() { return kRows; }

}  // namespace texgate::table
