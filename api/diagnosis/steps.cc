#include "api/diagnosis/steps.h"

#include <array>

#include "validation/framebuffer_completeness.h"

namespace texgate::diagnosis {
namespace {

// In the order of ObjectKind.
constexpr std::array kGenerators = {"glGenTextures", "glGenSamplers", "glGenRenderbuffers",
                                    "glGenFramebuffers", "glGenBuffers"};
constexpr std::array kBinders = {"glBindTexture", "glBindSampler", "glBindRenderbuffer",
                                 "glBindFramebuffer", "glBindBuffer"};

Steps WithBinding(GLenum target, ObjectName wanted, ObjectName bound, const Steps& steps) {
  if (wanted == bound) return steps;
  return Join({{Bind(target, wanted)}, steps, {Bind(target, bound)}});
}

}  // namespace

Steps Join(std::initializer_list<Steps> parts) {
  Steps joined;
  for (const Steps& part : parts) joined.insert(joined.end(), part.begin(), part.end());
  return joined;
}

ObjectName FreshName(const Situation& situation, ObjectKind kind) {
  ObjectName object = {kind, situation.whole_state.UnusedName(kind)};
  while (situation.state.NameInUse(object) || situation.whole_state.NameInUse(object))
    ++object.name;
  return object;
}

HeldCall Generate(ObjectName object) {
  return {kGenerators[static_cast<size_t>(object.kind)], {1, object.name}};
}

HeldCall Bind(GLenum target, ObjectName object) {
  return {kBinders[static_cast<size_t>(object.kind)], {target, object.name}};
}

Steps Create(GLenum target, ObjectName object) { return {Generate(object), Bind(target, object)}; }

Steps OnTexture(const State& state, const Texture& texture, const Steps& steps) {
  const GLenum target = TargetOf(texture.type()).token;
  return WithBinding(target, texture.id(), state.BoundTexture(target).id(), steps);
}

HeldCall DefinitionCall(const Capabilities& caps, ImageName name, const Image& image) {
  const auto [target, level] = name;
  const auto [width, height, depth] = image.extent;
  const bool flat = FindToken(kTextureTargets, TextureTargetOf(target))->dimensions == 2;
  Format format = image.format;
  if (format->compressed()) {
    const int64_t bytes = ImageBytes(format, image.extent).value();
    if (flat)
      return {"glCompressedTexImage2D", {target, level, format->name, width, height, 0, bytes, 0}};
    return {"glCompressedTexImage3D",
            {target, level, format->name, width, height, depth, 0, bytes, 0}};
  }
  // Before ES 3.0 TexImage knows a sized format only by its format and type.
  if (!caps.Has(kEs30) && format->sized()) format = Format::Unsized(caps.OwnReadPair(format));
  const auto [pixel_format, type] = format->transfer();
  if (flat)
    return {"glTexImage2D", {target, level, format->name, width, height, 0, pixel_format, type, 0}};
  return {"glTexImage3D",
          {target, level, format->name, width, height, depth, 0, pixel_format, type, 0}};
}

Steps DefineImage(const State& state, ImageName name, const Image& image) {
  const ObjectName none = {ObjectKind::kBuffer, 0};
  const Buffer* buffer = state.PixelBuffer(Direction::kUnpack);
  return WithBinding(GL_PIXEL_UNPACK_BUFFER, none, buffer != nullptr ? buffer->id() : none,
                     {DefinitionCall(state.caps, name, image)});
}

Steps DefineChain(const State& state, const Texture& texture, const MipChain& chain) {
  Steps steps;
  for (int level = chain.base_level; level <= chain.last_level; ++level) {
    for (int face = 0; face < FaceCount(texture.type()); ++face) {
      if (texture.image({face, level}) == chain.Level(level)) continue;
      const Steps definition =
          DefineImage(state, texture.NameOf({face, level}), chain.Level(level));
      steps.insert(steps.end(), definition.begin(), definition.end());
    }
  }
  return OnTexture(state, texture, steps);
}

Steps DefineRenderbuffer(const State& state, ObjectName renderbuffer, const Image& image) {
  GLenum token = image.format->effective;
  if (token == GL_DEPTH24_STENCIL8 && state.Has(kWebgl1)) token = GL_DEPTH_STENCIL;
  const Extent& extent = image.extent;
  const HeldCall storage =
      image.samples == 0
          ? HeldCall("glRenderbufferStorage", {GL_RENDERBUFFER, token, extent.width, extent.height})
          : HeldCall("glRenderbufferStorageMultisample",
                     {GL_RENDERBUFFER, image.samples, token, extent.width, extent.height});
  const ObjectName bound =
      state.renderbuffer ? state.renderbuffer->id() : ObjectName{ObjectKind::kRenderbuffer, 0};
  return Join({state.NameInUse(renderbuffer) ? Steps() : Steps{Generate(renderbuffer)},
               WithBinding(GL_RENDERBUFFER, renderbuffer, bound, {storage})});
}

HeldCall Attach(GLenum target, GLenum point, const Attachment& attachment) {
  const GLuint name = attachment.object().name;
  if (!attachment.texture)
    return {"glFramebufferRenderbuffer", {target, point, GL_RENDERBUFFER, name}};
  const auto [textarget, level] = attachment.texture->NameOf(attachment.index);
  if (TargetOf(attachment.texture->type()).dimensions == 2)
    return {"glFramebufferTexture2D", {target, point, textarget, name, level}};
  return {"glFramebufferTextureLayer", {target, point, name, level, attachment.layer}};
}

HeldCall Detach(GLenum target, GLenum point) {
  return {"glFramebufferRenderbuffer", {target, point, GL_RENDERBUFFER, 0}};
}

Steps AttachNewRenderbuffer(const Situation& situation, GLenum target, GLenum point,
                            const Image& image) {
  const ObjectName renderbuffer = FreshName(situation, ObjectKind::kRenderbuffer);
  return Join(
      {DefineRenderbuffer(situation.state, renderbuffer, image),
       {{"glFramebufferRenderbuffer", {target, point, GL_RENDERBUFFER, renderbuffer.name}}}});
}

Steps NewFramebuffer(const Situation& situation, GLenum target, const Image& image) {
  return Join({Create(target, FreshName(situation, ObjectKind::kFramebuffer)),
               AttachNewRenderbuffer(situation, target, ProperAttachment(image.format), image)});
}

GLenum FramebufferTarget(const State& state, GLenum read_or_draw) {
  return state.read_framebuffer == state.draw_framebuffer ? GL_FRAMEBUFFER : read_or_draw;
}

}  // namespace texgate::diagnosis
