// BlitFramebuffer: ES 3.0 section 4.3.3, as EXT_color_buffer_float amends it.
#ifndef TEXGATE_VALIDATION_BLITS_H_
#define TEXGATE_VALIDATION_BLITS_H_

#include "core/state.h"

namespace texgate {

struct Blit {
  Corners source;
  Corners destination;
  GLbitfield mask;
  GLenum filter;
};

// Calls `visit(bit, source, destination)` for each image that the mask makes a destination. The
// source is null where the read framebuffer has none.
template <typename Visit>
void ForEachBlitTarget(const State& state, GLbitfield mask, Visit visit) {
  const Framebuffer& read = *state.read_framebuffer;
  const Framebuffer& draw = *state.draw_framebuffer;
  const auto offer = [&](GLbitfield bit, const Attachment* from, const Attachment* to) {
    if ((mask & bit) != 0 && to != nullptr) visit(bit, from, *to);
  };
  for (const Attachment& attachment : draw.attachments()) {
    if (draw.DrawsTo(attachment)) offer(GL_COLOR_BUFFER_BIT, read.read_color(), &attachment);
  }
  offer(GL_DEPTH_BUFFER_BIT, read.depth(), draw.depth());
  offer(GL_STENCIL_BUFFER_BIT, read.stencil(), draw.stencil());
}

// The parts of the rule that depend on the formats alone. `point` is for the message.
Verdict CheckInterpolable(Format source);
Verdict CheckBlitFormats(Format source, GLenum point, Format destination, bool resolves);

Verdict CheckBlit(const State& state, const Blit& call);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_BLITS_H_
