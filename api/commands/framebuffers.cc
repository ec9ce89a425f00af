#include "api/commands/framebuffers.h"

#include <utility>

#include "api/commands/storage.h"
#include "validation/framebuffer_completeness.h"
#include "validation/framebuffer_defaults.h"
#include "validation/rule.h"

namespace texgate::commands {
namespace {

// An image with no renderable format yet may be given one later.
uint8_t GrantedSamples(const Capabilities& caps, GLsizei samples, Format format) {
  return samples <= caps.MaxSamples(format)
             ? caps.RoundSamples(samples, format)
             : caps.RoundSamplesWithin(samples, caps.limits().samples);
}

// Detaches if the attachment has no object.
void Put(State& state, GLenum target, Attachment&& attachment) {
  if (attachment.point == GL_DEPTH_STENCIL_ATTACHMENT && state.Has(kEs30)) {
    if (attachment.texture || attachment.renderbuffer) state.BoundFramebuffer(target).MakeRoom(2);
    attachment.point = GL_DEPTH_ATTACHMENT;
    Put(state, target, Attachment(attachment));
    attachment.point = GL_STENCIL_ATTACHMENT;
  }
  Framebuffer& framebuffer = state.BoundFramebuffer(target);
  if (attachment.texture || attachment.renderbuffer) {
    framebuffer.Attach(std::move(attachment));
  } else {
    framebuffer.Detach(attachment.point);
  }
}

}  // namespace

Verdict DefineRenderbufferStorage(Context& context, const RenderbufferStorage& call) {
  const Capabilities& caps = context.state().caps;
  const Format format = RenderbufferFormat(caps, call.internalformat);
  Renderbuffer& renderbuffer = *context.state().renderbuffer;
  const uint8_t samples = caps.RoundSamples(call.samples, format);
  Image image = {format, call.extent};
  if (!call.resolves_implicitly) image.samples = samples;
  if (Verdict failure = DefineRenderbuffer(context, renderbuffer, image)) return failure;
  renderbuffer.implicit_samples = static_cast<uint8_t>(samples - image.samples);
  // WebGL 2 maps GL_DEPTH_STENCIL to the sized format; WebGL 1 has no other name for it.
  renderbuffer.internalformat = caps.Has(kEs30) ? format->name : call.internalformat;
  return {};
}

void AttachRenderbuffer(Context& context, GLenum target, GLenum point,
                        GLenum /*renderbuffer_target*/, GLuint renderbuffer) {
  State& state = context.state();
  Put(state, target, {point, state.shared->renderbuffers.Share(renderbuffer)});
}

void AttachTexture(Context& context, const TextureAttachment& call) {
  State& state = context.state();
  Attachment attachment;
  if (Ref<Texture> texture = state.shared->textures.Share(call.texture)) {
    attachment = LayerOf(std::move(texture), call.level, call.layer);
    if (IsCubeFace(call.textarget)) attachment.index = IndexOf(call.textarget, call.level);
    attachment.layered =
        call.form == TextureAttachment::Form::kWhole && IsLayered(attachment.texture->type());
    if (call.samples)
      attachment.texture_samples =
          GrantedSamples(state.caps, *call.samples, attachment.image().format);
  }
  attachment.point = call.point;
  Put(state, call.target, std::move(attachment));
}

void SetFramebufferParameter(Context& context, GLenum target, GLenum pname, GLint param) {
  Framebuffer& framebuffer = context.state().BoundFramebuffer(target);
  FramebufferDefaults defaults = framebuffer.defaults();
  defaults.*FindToken(kFramebufferParameters, pname)->value = param;
  const Capabilities& caps = context.state().caps;
  defaults.granted_samples =
      caps.RoundSamplesWithin(defaults.samples, caps.limits().framebuffer_samples);
  framebuffer.SetDefaults(defaults);
}

GLenum FramebufferStatus(Context& context, GLenum target) {
  if (context.state().caps.webgl() && context.state().lost()) return GL_FRAMEBUFFER_UNSUPPORTED;
  const Verdict& verdict = CheckFramebufferComplete(context.state(), target);
  return verdict ? verdict.rule().outcome.status : GL_FRAMEBUFFER_COMPLETE;
}

void DrawBuffers(Context& context, GLsizei count, In<GLenum> buffers) {
  Framebuffer::DrawMask mask;
  for (size_t i = 0; i < static_cast<size_t>(count); ++i) mask[i] = buffers.data()[i] != GL_NONE;
  context.state().draw_framebuffer->set_draw_mask(mask);
}

void ReadBuffer(Context& context, GLenum source) {
  context.state().read_framebuffer->SetReadBuffer(source);
}

}  // namespace texgate::commands
