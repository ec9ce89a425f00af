#include "tools/audit/involvement.h"

#include <variant>

#include "validation/state_queries.h"

namespace texgate::audit {
namespace {

AnyObject AtTarget(const State& state, Vocabulary vocabulary, GLenum target) {
  switch (vocabulary) {
    case Vocabulary::kTextureTargets:
    case Vocabulary::kImageTargets:
      return Hold(TextureAt(state, target));
    case Vocabulary::kFramebufferTargets:
      return Hold(FramebufferAt(state, target));
    case Vocabulary::kRenderbufferTargets:
      return state.renderbuffer;
    case Vocabulary::kBufferTargets:
      return Hold(BufferAt(state, target));
    default:
      return {};
  }
}

AnyObject OfArgument(const State& state, const Made& made, size_t index) {
  const Parameter& parameter = made.call.parameters()[index];
  const auto* value = std::get_if<int64_t>(&made.arguments[index]);
  if (value == nullptr) {
    if (made.role.samples || (parameter.meaning != Meaning::kPixels && !made.Has("imageSize")))
      return {};
    const bool packs = parameter.passing == Passing::kOut;
    return Hold(state.PixelBuffer(packs ? Direction::kPack : Direction::kUnpack));
  }
  if (const auto kind = KindNamedBy(MeaningOf(made.call, made.arguments, index)))
    return Named(state, {*kind, static_cast<GLuint>(*value)});
  // What a bind replaces has no say in it, and a textarget is no binding point.
  if (made.role.effect == Effect::kBinding || parameter.name == "textarget") return {};
  return AtTarget(state, parameter.vocabulary, static_cast<GLenum>(*value));
}

}  // namespace

const Texture* TextureAt(const State& state, GLenum target) {
  if (FindToken(kTextureTargets, TextureTargetOf(target)) == nullptr) return nullptr;
  return &state.BoundTexture(target);
}

const Framebuffer* FramebufferAt(const State& state, GLenum target) {
  if (target != GL_FRAMEBUFFER && target != GL_DRAW_FRAMEBUFFER && target != GL_READ_FRAMEBUFFER)
    return nullptr;
  return &state.BoundFramebuffer(target);
}

const Buffer* BufferAt(const State& state, GLenum target) {
  return FindToken(kBufferTargets, target) != nullptr ? state.BoundBuffer(target) : nullptr;
}

AnyObject Named(const State& state, ObjectName name) {
  return State::WithNames(state, name.kind,
                          [&](const auto& names) -> AnyObject { return names.Share(name.name); });
}

AnyObject ObjectOf(const Attachment& attachment) {
  if (attachment.texture) return attachment.texture;
  return attachment.renderbuffer;
}

AnyObject ChangedBy(const State& state, const Made& made) {
  switch (made.role.effect) {
    case Effect::kNone:
    case Effect::kNewNames:
    case Effect::kDeletion:
    case Effect::kBinding:
    case Effect::kSetting:
      return {};
    case Effect::kDrawBuffers:
      return state.draw_framebuffer;
    case Effect::kReadBuffer:
      return state.read_framebuffer;
    default:
      return OfArgument(state, made, 0);
  }
}

std::vector<AnyObject> InvolvedIn(const State& state, const Made& made) {
  std::vector<AnyObject> objects = {ChangedBy(state, made)};
  for (size_t i = 0; i < made.arguments.size(); ++i) objects.push_back(OfArgument(state, made, i));
  // Some state variables describe the framebuffers.
  const bool asks = !made.arguments.empty() &&
                    made.call.parameters()[0].vocabulary == Vocabulary::kStateVariables;
  if (made.role.reads || asks) objects.emplace_back(state.read_framebuffer);
  if (made.role.writes || asks) objects.emplace_back(state.draw_framebuffer);
  std::erase_if(objects, [](const AnyObject& each) { return AddressOf(each) == nullptr; });
  // Attaching one image does not depend on the others.
  if (made.role.effect == Effect::kAttachment || made.role.effect == Effect::kBinding)
    return objects;
  for (size_t i = 0; i < objects.size(); ++i) {
    const auto* framebuffer = std::get_if<Ref<Framebuffer>>(&objects[i]);
    if (framebuffer == nullptr) continue;
    for (const Attachment& attachment : (*framebuffer)->attachments())
      objects.push_back(ObjectOf(attachment));
  }
  return objects;
}

}  // namespace texgate::audit
