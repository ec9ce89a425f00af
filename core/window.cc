#include "core/window.h"

namespace texgate {

Ref<Renderbuffer> WindowBuffer(Format format, Extent extent) {
  auto buffer = MakeRef<Renderbuffer>(0U);
  buffer->internalformat = format->name;
  buffer->image = {format, extent};
  return buffer;
}

Ref<Framebuffer> WindowFramebuffer(const Surface& surface, const Ref<Renderbuffer>& color,
                                   const Ref<Renderbuffer>& depth_stencil) {
  auto framebuffer = MakeRef<Framebuffer>(0U);
  if (!color) {
    framebuffer->set_draw_mask({});
    framebuffer->SetReadBuffer(GL_NONE);
    return framebuffer;
  }
  framebuffer->Attach({GL_COLOR_ATTACHMENT0, color});
  if (surface.depth != 0) framebuffer->Attach({GL_DEPTH_ATTACHMENT, depth_stencil});
  if (surface.stencil != 0) framebuffer->Attach({GL_STENCIL_ATTACHMENT, depth_stencil});
  return framebuffer;
}

Ref<Framebuffer> WindowFramebuffer(const Surface& surface) {
  if (!surface.present) return WindowFramebuffer(surface, nullptr, nullptr);
  const bool has_second = surface.depth != 0 || surface.stencil != 0;
  return WindowFramebuffer(
      surface, WindowBuffer(surface.ColorFormat(), surface.extent),
      has_second ? WindowBuffer(surface.DepthStencilFormat(), surface.extent) : nullptr);
}

}  // namespace texgate
