#include "validation/attachments.h"

#include "validation/common.h"
#include "validation/image_geometry.h"
#include "validation/objects.h"
#include "validation/tokens.h"

namespace texgate {
namespace {

using Form = TextureAttachment::Form;

Verdict CheckTargetAndPoint(const State& state, GLenum target, GLenum point) {
  if (Verdict verdict = CheckFramebufferTarget(state, target)) return verdict;
  return CheckAttachmentPoint(state, "attachment", point);
}

Verdict CheckFramebufferObjectBound(const State& state, GLenum target) {
  if (state.BoundFramebuffer(target).is_default())
    return Broken<rules::kDefaultFramebufferBound>(target);
  return {};
}

Verdict CheckExists(const State& state, ObjectName object) {
  if (!state.Exists(object)) return Broken<rules::kObjectMissing>(object);
  return {};
}

Verdict CheckTextarget(const State& state, const TextureAttachment& call) {
  if (call.form == Form::kLayer) return {};
  return CheckImageTarget(state, "textarget", call.textarget, call.form == Form::k2D ? 2 : 3);
}

Verdict CheckTextureType(const Texture& texture, const TextureAttachment& call) {
  const TextureTarget& target = TargetOf(texture.type());
  if (call.form == Form::kLayer) {
    if (target.dimensions == 3) return {};
    return Broken<rules::kAttachedTextureType>(texture.id(), target.token, "one with layers");
  }
  if (target.token == TextureTargetOf(call.textarget)) return {};
  return Broken<rules::kAttachedTextureType>(texture.id(), target.token,
                                             TextureTargetOf(call.textarget));
}

Verdict CheckLevelAndLayer(const State& state, TextureType type, const TextureAttachment& call) {
  const GLenum target = TargetOf(type).token;
  if (Verdict verdict = CheckLevel(state, target, call.level)) return verdict;
  if (call.level != 0 && !state.Has(kRenderToMipmap)) {
    return Broken<rules::kAttachedLevelNotZero>(call.level).Unless(kRenderToMipmap);
  }
  if (const int32_t layers = state.caps.MaxExtent(type).depth;
      call.layer < 0 || call.layer >= layers) {
    return Broken<rules::kLayerOutOfRange>(
        ParameterName{call.form == Form::kLayer ? "layer" : "zoffset"}, call.layer, target,
        layers - 1);
  }
  return {};
}

}  // namespace

Format RenderbufferFormat(const Capabilities& caps, GLenum internalformat) {
  if (caps.webgl() && internalformat == GL_DEPTH_STENCIL) return Format::Sized(GL_DEPTH24_STENCIL8);
  const Format format = Format::Sized(internalformat);
  return caps.Can(Usage::kRenderbuffer, format) ? format : Format();
}

Verdict CheckRenderbufferBound(const State& state, GLenum target) {
  if (Verdict verdict = CheckRenderbufferTarget(state, "target", target)) return verdict;
  if (!state.renderbuffer) return Broken<rules::kNoRenderbufferBound>();
  return {};
}

Verdict CheckRenderbufferFormat(const State& state, GLenum internalformat) {
  if (RenderbufferFormat(state.caps, internalformat)) return {};
  return Broken<rules::kRenderbufferFormatInvalid>(internalformat)
      .Unless(Format::Sized(internalformat)->renderbuffer);
}

Verdict CheckRenderbufferStorage(const State& state, const RenderbufferStorage& call) {
  if (Verdict verdict = CheckRenderbufferBound(state, call.target)) return verdict;
  if (Verdict verdict = CheckRenderbufferFormat(state, call.internalformat)) return verdict;
  if (Verdict verdict = CheckNotNegative(call.extent)) return verdict;
  const int32_t limit = state.caps.limits().renderbuffer_size;
  for (const Axis& axis : kAxes) {
    if (const int32_t size = call.extent.*axis.size; size > limit) {
      return Broken<rules::kRenderbufferTooLarge>(ParameterName{axis.size_parameter}, size, limit);
    }
  }
  if (Verdict verdict = CheckNotNegative("samples", call.samples)) return verdict;
  // WebGL's GL_DEPTH_STENCIL is no sized format, and so has no samples.
  const Format format = Format::Sized(call.internalformat);
  if (const int most = state.caps.MaxSamples(format); call.samples > most) {
    const Verdict verdict = Broken<rules::kTooManySamples>(call.samples, call.internalformat, most);
    return format->is_integer_color() && most == 0 ? verdict.Unless(kEs31) : verdict;
  }
  return {};
}

Verdict CheckAttachmentPoint(const State& state, const char* parameter, GLenum point) {
  if (!IsColorAttachment(point)) {
    return CheckToken<rules::kAttachmentInvalid>(state, kDepthStencilPoints, parameter, point);
  }
  const int32_t limit = state.caps.limits().color_attachments;
  if (ColorIndex(point) < limit) return {};
  if (!state.Has(kEs30))
    return Broken<rules::kAttachmentInvalid>(ParameterName{parameter}, point).Unless(kEs30);
  return Broken<rules::kAttachmentBeyondLimit>(ParameterName{parameter}, point, limit);
}

Verdict CheckFramebufferRenderbuffer(const State& state, GLenum target, GLenum point,
                                     GLenum renderbuffer_target, GLuint renderbuffer) {
  if (Verdict verdict = CheckTargetAndPoint(state, target, point)) return verdict;
  // ES 2.0 section 4.4.3 ignores the renderbuffer target when detaching.
  if (renderbuffer != 0 || state.Has(kEs30)) {
    if (Verdict verdict = CheckRenderbufferTarget(state, "renderbuffertarget", renderbuffer_target))
      return verdict;
  }
  if (Verdict verdict = CheckFramebufferObjectBound(state, target)) return verdict;
  return renderbuffer == 0 ? Verdict()
                           : CheckExists(state, {ObjectKind::kRenderbuffer, renderbuffer});
}

Verdict CheckFramebufferTexture(const State& state, const TextureAttachment& call) {
  if (Verdict verdict = CheckTargetAndPoint(state, call.target, call.point)) return verdict;
  if (call.texture == 0) return CheckFramebufferObjectBound(state, call.target);
  if (Verdict verdict = CheckTextarget(state, call)) return verdict;
  if (Verdict verdict = CheckFramebufferObjectBound(state, call.target)) return verdict;
  if (Verdict verdict = CheckExists(state, {ObjectKind::kTexture, call.texture})) return verdict;
  const Texture& texture = *state.shared->textures.Find(call.texture);
  if (Verdict verdict = CheckTextureType(texture, call)) return verdict;
  return CheckLevelAndLayer(state, texture.type(), call);
}

}  // namespace texgate
