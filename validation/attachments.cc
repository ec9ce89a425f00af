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

Verdict CheckTextarget(const State& state, const TextureAttachment& call) {
  if (call.form == Form::kLayer || call.form == Form::kWhole) return {};
  const TextureTarget* row = FindToken(kTextureTargets, call.textarget);
  if (call.form == Form::k2D && !call.samples && row != nullptr) {
    if (row->type == TextureType::k2DMultisample) {
      return CheckToken<rules::kTextureTargetInvalid>(state, kTextureTargets, "textarget",
                                                      call.textarget);
    }
    // From ES 3.1 on, only a token that is no target at all is an invalid enum.
    if (row->type != TextureType::k2D && state.Has(kEs31) && state.Has(row->when)) {
      return Broken<rules::kTextargetNotFlat>(call.textarget);
    }
  }
  // OES_texture_3D takes its own target alone, whatever others of three dimensions there are.
  if (call.form == Form::k3D && call.textarget != GL_TEXTURE_3D)
    return Broken<rules::kTextureTargetInvalid>(ParameterName{"textarget"}, call.textarget);
  return CheckImageTarget(state, "textarget", call.textarget, call.form == Form::k2D ? 2 : 3);
}

Verdict CheckTextureType(const State& state, const Texture& texture,
                         const TextureAttachment& call) {
  const TextureTarget& target = TargetOf(texture.type());
  if (call.form == Form::kWhole) {
    if (HasMipmaps(target.type) || IsMultisample(target.type)) return {};
    return Broken<rules::kAttachedTextureType>(texture.id(), target.token,
                                               "one that can be drawn to");
  }
  if (call.form == Form::kLayer) {
    const bool cube = target.type == TextureType::kCubeMap;
    if (target.dimensions == 3 || (cube && state.Has(kEs32))) return {};
    return Broken<rules::kAttachedTextureType>(texture.id(), target.token, "one with layers")
        .Unless(cube ? kEs32 : kNever);
  }
  if (target.token == TextureTargetOf(call.textarget)) return {};
  return Broken<rules::kAttachedTextureType>(texture.id(), target.token,
                                             TextureTargetOf(call.textarget));
}

Verdict CheckSampleLimit(const State& state, GLsizei samples) {
  if (Verdict verdict = CheckNotNegative("samples", samples)) return verdict;
  const int32_t limit = state.caps.limits().samples;
  return samples > limit ? Broken<rules::kSamplesOverLimit>(samples, limit) : Verdict();
}

// An image that has no renderable format yet is left to the rules of completeness.
Verdict CheckImplicitSamples(const State& state, Format format, GLsizei samples) {
  const int most = state.caps.MaxSamples(format);
  if (samples <= most || !state.caps.Can(Usage::kRender, format)) return {};
  return Broken<rules::kTooManySamples>(samples, format, most);
}

Verdict CheckLevelAndLayer(const State& state, const Texture& texture,
                           const TextureAttachment& call) {
  const TextureType type = texture.type();
  const GLenum target = TargetOf(type).token;
  if (Verdict verdict = CheckLevel(state, target, call.level)) return verdict;
  if (call.level != 0 && !state.Has(kRenderToMipmap)) {
    return Broken<rules::kAttachedLevelNotZero>(call.level).Unless(kRenderToMipmap);
  }
  if (const GLint stored = texture.parameters().immutable_levels;
      texture.immutable() && call.level >= stored && state.Has(kEs31)) {
    return Broken<rules::kAttachedLevelNotStored>(call.level, texture.id(), stored - 1);
  }
  if (const int32_t layers = FaceCount(type) * state.caps.MaxExtent(type).depth;
      call.layer < 0 || call.layer >= layers) {
    return Broken<rules::kLayerOutOfRange>(
        ParameterName{call.form == Form::kLayer ? "layer" : "zoffset"}, call.layer, target,
        layers - 1);
  }
  return {};
}

// Elsewhere it is the framebuffer that is incomplete.
Verdict CheckUncompressed(const State& state, const Texture& texture,
                          const TextureAttachment& call) {
  if (state.Has(kEs30) || !state.Has(kExtTextureCompressionS3tc)) return {};
  const Format format = texture.image(IndexOf(call.textarget, call.level)).format;
  if (!format->compressed()) return {};
  return Broken<rules::kAttachedImageCompressed>(ImageName{call.textarget, call.level},
                                                 texture.id(), format);
}

}  // namespace

Format RenderbufferFormat(const Capabilities& caps, GLenum internalformat) {
  if (caps.webgl() && internalformat == GL_DEPTH_STENCIL) return Format::Sized(GL_DEPTH24_STENCIL8);
  const Format format = Format::ForStorage(internalformat);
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
      .Unless(Format::ForStorage(internalformat)->renderbuffer);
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
  if (Verdict verdict = call.resolves_implicitly ? CheckSampleLimit(state, call.samples)
                                                 : CheckNotNegative("samples", call.samples))
    return verdict;
  // WebGL's GL_DEPTH_STENCIL is no sized format, and so has no samples.
  const Format format = Format::ForStorage(call.internalformat);
  if (const int most = state.caps.MaxSamples(format); call.samples > most) {
    const Verdict verdict = Broken<rules::kTooManySamples>(call.samples, call.internalformat, most);
    return format->is_integer_color() && most == 0 ? verdict.Unless(kEs31) : verdict;
  }
  return {};
}

Verdict CheckFramebufferObjectBound(const State& state, GLenum target) {
  if (!state.BoundFramebuffer(target).is_default()) return {};
  return Broken<rules::kDefaultFramebufferBound>(target);
}

Verdict CheckStatusQuery(const State& state, GLenum target) {
  if (!state.lost()) return CheckFramebufferTarget(state, target);
  return state.caps.webgl() ? Verdict() : CheckNotLost(state);
}

Verdict CheckAttachmentPoint(const State& state, const char* parameter, GLenum point) {
  if (!IsColorAttachment(point)) {
    return CheckToken<rules::kAttachmentInvalid>(state, kDepthStencilPoints, parameter, point);
  }
  const int32_t limit = state.caps.limits().color_attachments;
  if (ColorIndex(point) < limit) return {};
  if (!state.Has(kEs30)) {
    return Broken<rules::kAttachmentInvalid>(ParameterName{parameter}, point)
        .Unless(kSeveralDrawBuffers);
  }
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

[[gnu::flatten]] Verdict CheckFramebufferTexture(const State& state,
                                                 const TextureAttachment& call) {
  if (Verdict verdict = CheckTargetAndPoint(state, call.target, call.point)) return verdict;
  if (call.samples) {
    if (call.point != GL_COLOR_ATTACHMENT0) {
      return Broken<rules::kAttachmentInvalid>(ParameterName{"attachment"}, call.point);
    }
    if (Verdict verdict = CheckSampleLimit(state, *call.samples)) return verdict;
  }
  if (call.texture == 0) return CheckFramebufferObjectBound(state, call.target);
  if (Verdict verdict = CheckTextarget(state, call)) return verdict;
  if (Verdict verdict = CheckFramebufferObjectBound(state, call.target)) return verdict;
  const ObjectName name = {ObjectKind::kTexture, call.texture};
  if (Verdict verdict =
          call.form == Form::kWhole ? CheckKnown(state, "texture", name) : CheckExists(state, name))
    return verdict;
  const Texture& texture = *state.shared->textures.Find(call.texture);
  if (Verdict verdict = CheckTextureType(state, texture, call)) return verdict;
  if (Verdict verdict = CheckLevelAndLayer(state, texture, call)) return verdict;
  if (Verdict verdict = CheckUncompressed(state, texture, call)) return verdict;
  if (!call.samples) return {};
  return CheckImplicitSamples(state, texture.image(IndexOf(call.textarget, call.level)).format,
                              *call.samples);
}

}  // namespace texgate
