// The calls that name and bind objects.

#include "api/commands/objects.h"
#include "api/table/row.h"

namespace texgate::table {

template <>
inline constexpr TurnKind kTurnOf<commands::ActiveTexture> = TurnKind::kUnitCall;
template <>
inline constexpr TurnKind kTurnOf<commands::BindTexture> = TurnKind::kUnitCall;
template <>
inline constexpr TurnKind kTurnOf<commands::BindSampler> = TurnKind::kUnitCall;
template <>
inline constexpr TurnKind kTurnOf<commands::BindBuffer> = TurnKind::kQuietCall;

namespace {

using V = Vocabulary;

using K = ObjectKind;

template <ObjectKind kKind, typename Names>
NameList DecodeNames(GLsizei count, Names names) {
  return {kKind, count, names};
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
                                                            kTexture),
    Plain<kEs30, CheckBindSampler, commands::BindSampler>({"glBindSampler"}, Number("unit"),
                                                          Name("sampler", K::kSampler)),
    Plain<kAlways, CheckBindRenderbuffer, commands::BindRenderbuffer>(
        {"glBindRenderbuffer"}, kRenderbufferTarget, Name("renderbuffer", K::kRenderbuffer)),
    Plain<kAlways, CheckBindFramebuffer, commands::BindFramebuffer>(
        {"glBindFramebuffer"}, kFramebufferTarget, Name("framebuffer", K::kFramebuffer)),
    Plain<kAlways, CheckBindBuffer, commands::BindBuffer>({"glBindBuffer"}, kBufferTarget,
                                                          Name("buffer", K::kBuffer)),
};

}  // namespace

std::span<const Call> ObjectCalls() { return kRows; }

}  // namespace texgate::table
