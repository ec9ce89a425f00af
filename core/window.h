// The default framebuffer.
#ifndef TEXGATE_CORE_WINDOW_H_
#define TEXGATE_CORE_WINDOW_H_

#include "core/framebuffer.h"
#include "core/profile.h"

namespace texgate {

// A buffer of a window or pbuffer, as yet with no storage.
Ref<Renderbuffer> WindowBuffer(Format format, Extent extent);

// With no colour buffer there is no surface. The other buffer may be null too.
Ref<Framebuffer> WindowFramebuffer(const Surface& surface, const Ref<Renderbuffer>& color,
                                   const Ref<Renderbuffer>& depth_stencil);

// With the smallest formats that hold the surface.
Ref<Framebuffer> WindowFramebuffer(const Surface& surface);

}  // namespace texgate

#endif  // TEXGATE_CORE_WINDOW_H_
