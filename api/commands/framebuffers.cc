#include "api/commands/framebuffers.h"

#include <utility>

#include "api/commands/storage.h"
#include "validation/framebuffer_completeness.h"
#include "validation/rule.h"

namespace texgate::commands {
namespace {

// The least count that the device has and that is not below the request.
uint8_t RoundSamples(const Capabilities& caps, Format format, GLsizei requested) {
  if (requested == 0) return 0;
  int chosen = 0;
  for (const int count : caps.SampleCounts(format)) {
    if (count >= requested) chosen = count;
  }
  return static_cast<uint8_t>(chosen);
}

// Detaches if the attachment has no object.
void Put(State& state, GLenum target, Attachment attachment) {
  if (attachment.point == GL_DEPTH_STENCIL_ATTACHMENT && state.Has(kEs30)) {
    attachment.point = GL_DEPTH_ATTACHMENT;
    Put(state, target, attachment);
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
  const Image image = {format, call.extent, RoundSamples(caps, format, call.samples)};
  if (Verdict failure = DefineRenderbuffer(context, renderbuffer, image)) return failure;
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
  Put(state, call.target,
      {.point = call.point,
       .texture = state.shared->textures.Share(call.texture),
       .index = IndexOf(call.textarget, call.level),
       .layer = call.layer});
}

GLenum FramebufferStatus(Context& context, GLenum target) {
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
