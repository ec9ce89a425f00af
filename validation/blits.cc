#include "validation/blits.h"

#include <cstdlib>

#include "validation/common.h"
#include "validation/drawing.h"
#include "validation/framebuffer_completeness.h"
#include "validation/tokens.h"

namespace texgate {
namespace {

Verdict CheckSpan(const char* from_parameter, GLint from, const char* to_parameter, GLint to) {
  const int64_t distance = std::abs(int64_t{to} - from);
  if (distance <= INT32_MAX) return {};
  return Broken<rules::kBlitRectangleTooLarge>(ParameterName{from_parameter},
                                               ParameterName{to_parameter}, distance);
}

Verdict CheckWebglRectangles(const Corners& source, const Corners& destination) {
  if (Verdict verdict = CheckSpan("srcX0", source.x0, "srcX1", source.x1)) return verdict;
  if (Verdict verdict = CheckSpan("srcY0", source.y0, "srcY1", source.y1)) return verdict;
  if (Verdict verdict = CheckSpan("dstX0", destination.x0, "dstX1", destination.x1)) return verdict;
  return CheckSpan("dstY0", destination.y0, "dstY1", destination.y1);
}

Verdict CheckFilter(const State& state, const Blit& call) {
  if (call.filter == GL_NEAREST) return {};
  if ((call.mask & ~GLbitfield{GL_COLOR_BUFFER_BIT}) != 0)
    return Broken<rules::kBlitFilterUnusable>("depth and stencil");
  const Attachment* source = state.read_framebuffer->read_color();
  return call.mask != 0 && source != nullptr ? CheckInterpolable(source->image().format)
                                             : Verdict();
}

Verdict CheckPair(const State& state, GLbitfield bit, const Attachment* source,
                  const Attachment& destination) {
  if (source == nullptr) {
    if (!state.caps.webgl()) return {};
    if (bit == GL_COLOR_BUFFER_BIT) return Broken<rules::kBlitSourceMissing>("colour");
    return Broken<rules::kBlitSourceMissing>(bit == GL_DEPTH_BUFFER_BIT ? "depth" : "stencil");
  }
  const Framebuffer& read = *state.read_framebuffer;
  const GLenum point = state.draw_framebuffer->PublicName(destination.point);
  if (source->SharesTexelsWith(destination)) {
    return Broken<rules::kBlitSameImage>(read.PublicName(source->point), read.id(), point);
  }
  return CheckBlitFormats(source->image().format, point, destination.image().format,
                          read.Samples() != 0);
}

}  // namespace

Verdict CheckInterpolable(Format source) {
  if (source->is_color() && !source->is_integer_color()) return {};
  return Broken<rules::kBlitFilterUnusable>(source);
}

Verdict CheckBlitFormats(Format source, GLenum point, Format destination, bool resolves) {
  if (source->effective == destination->effective) return {};
  if (resolves || !source->is_color() || !destination->is_color()) {
    return Broken<rules::kBlitFormatMismatch>(
        source, point, destination,
        source->is_color() ? "resolving samples" : "a blit of depth or stencil");
  }
  const ComponentType from = source->layout.type;
  const ComponentType to = destination->layout.type;
  if ((IsInteger(from) || IsInteger(to)) && from != to) {
    return Broken<rules::kBlitComponentType>(source, point, destination);
  }
  return {};
}

Verdict CheckBlit(const State& state, const Blit& call) {
  if (Verdict verdict = CheckBufferMask(call.mask)) return verdict;
  if (Verdict verdict =
          CheckToken<rules::kBlitFilterInvalid>(state, kBlitFilters, "filter", call.filter))
    return verdict;
  if (state.caps.webgl()) {
    if (Verdict verdict = CheckWebglRectangles(call.source, call.destination)) return verdict;
  }
  if (const Verdict& verdict = CheckFramebufferComplete(state, GL_READ_FRAMEBUFFER)) return verdict;
  if (const Verdict& verdict = CheckFramebufferComplete(state, GL_DRAW_FRAMEBUFFER)) return verdict;
  if (Verdict verdict = CheckFilter(state, call)) return verdict;
  if (const Framebuffer& draw = *state.draw_framebuffer; draw.Samples() != 0) {
    return Broken<rules::kBlitIntoMultisampled>(draw.id(), draw.Samples());
  }
  if (state.read_framebuffer->Samples() != 0 && call.source != call.destination) {
    return Broken<rules::kResolveRectangles>(call.source, call.destination);
  }
  Verdict first;
  ForEachBlitTarget(state, call.mask,
                    [&](GLbitfield bit, const Attachment* from, const Attachment& to) {
                      if (!first) first = CheckPair(state, bit, from, to);
                    });
  return first;
}

}  // namespace texgate
