#include "api/diagnosis/steps.h"

#include <algorithm>
#include <array>
#include <utility>

#include "formats/view_table.h"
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
  if (!caps.Has(kEs30) && format->sized() && image.given_type == GL_NONE)
    format = Format::Unsized(caps.TransferPair(format));
  auto [pixel_format, type] = format->transfer();
  if (image.given_type != GL_NONE && format->sized()) type = image.given_type;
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
  // The base level can be any int.
  if (chain.base_level > Log2(kMaxSize)) return steps;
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

HeldCall StorageCall(TextureType type, const Image& image) {
  const GLenum target = TargetOf(type).token;
  const GLenum format = image.format->effective;
  const auto [width, height, depth] = image.extent;
  const bool flat = TargetOf(type).dimensions == 2;
  if (HasMipmaps(type)) {
    if (flat) return {"glTexStorage2D", {target, 1, format, width, height}};
    return {"glTexStorage3D", {target, 1, format, width, height, depth}};
  }
  const int samples = std::max<int>(1, image.samples);
  if (flat) return {"glTexStorage2DMultisample", {target, samples, format, width, height, GL_TRUE}};
  return {"glTexStorage3DMultisample", {target, samples, format, width, height, depth, GL_TRUE}};
}

Image SmallestImage(TextureType type, Format format) {
  return {format, {1, 1, type == TextureType::kCubeMapArray ? kCubeFaces : 1}};
}

Steps GiveTexels(const Situation& situation, TextureType type, Format format) {
  if (type == TextureType::kExternal) {
    const int64_t image = situation.state.shared->device->images.UnusedHandle();
    return {{"tgCreateImage", {image, format->effective, 1, 1, 0, 0}},
            {"glEGLImageTargetTexture2DOES", {GL_TEXTURE_EXTERNAL_OES, image}}};
  }
  if (type != TextureType::kBuffer) return {StorageCall(type, SmallestImage(type, format))};
  const ObjectName buffer = FreshName(situation, ObjectKind::kBuffer);
  const Buffer* bound = situation.state.BoundBuffer(GL_TEXTURE_BUFFER);
  return Join(
      {{Generate(buffer)},
       WithBinding(GL_TEXTURE_BUFFER, buffer,
                   bound != nullptr ? bound->id() : ObjectName{buffer.kind},
                   {{"glBufferData", {GL_TEXTURE_BUFFER, TexelBytes(format), 0, GL_STATIC_DRAW}}}),
       {{"glTexBuffer", {GL_TEXTURE_BUFFER, format->effective, buffer.name}}}});
}

Steps OnNewTexture(const State& state, TextureType type, ObjectName texture, const Steps& steps) {
  const GLenum target = TargetOf(type).token;
  return Join(
      {{Generate(texture)}, WithBinding(target, texture, state.BoundTexture(target).id(), steps)});
}

Steps OnUnit(const State& state, size_t unit, const Steps& steps) {
  const auto activate = [](size_t index) {
    return HeldCall("glActiveTexture", {GL_TEXTURE0 + static_cast<int64_t>(index)});
  };
  if (unit == state.settings.active_unit) return steps;
  return Join({{activate(unit)}, steps, {activate(state.settings.active_unit)}});
}

Proposal LeaveOut(std::string text) {
  return {.text = std::move(text), .replacement = HeldCall("glGetError", {})};
}

Steps DefineRenderbuffer(const State& state, ObjectName renderbuffer, const Image& image,
                         const Framebuffer* beside) {
  const bool implicit =
      beside != nullptr &&
      std::any_of(beside->attachments().begin(), beside->attachments().end(),
                  [](const Attachment& each) { return each.implicit_samples() != 0; });
  GLenum token = image.format->effective;
  if (token == GL_DEPTH24_STENCIL8 && state.Has(kWebgl1)) token = GL_DEPTH_STENCIL;
  const Extent& extent = image.extent;
  const HeldCall storage =
      image.samples == 0
          ? HeldCall("glRenderbufferStorage", {GL_RENDERBUFFER, token, extent.width, extent.height})
          : HeldCall(implicit ? "glRenderbufferStorageMultisampleEXT"
                              : "glRenderbufferStorageMultisample",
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
  if (attachment.layered) return {"glFramebufferTexture", {target, point, name, level}};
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
      {DefineRenderbuffer(situation.state, renderbuffer, image,
                          &situation.state.BoundFramebuffer(target)),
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
