// Reading and writing the pixels of framebuffers.
#ifndef TEXGATE_API_COMMANDS_PIXELS_H_
#define TEXGATE_API_COMMANDS_PIXELS_H_

#include "api/context.h"
#include "validation/blits.h"
#include "validation/drawing.h"
#include "validation/reading.h"

namespace texgate::commands {

Verdict Read(Context& context, const ReadPixels& call);
Verdict BlitFramebuffer(Context& context, const Blit& call);
Verdict Clear(Context& context, GLbitfield mask);
Verdict ClearOneBuffer(Context& context, const ClearBuffer& call);
void Invalidate(Context& context, const Invalidation& call);

// Covers the framebuffer if the draw has a colour. Any other draw is the host's to rasterise.
Verdict DrawFragments(Context& context, const Draw& call);

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_PIXELS_H_
