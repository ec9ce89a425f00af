#include "tools/allowed/statuses.h"

#include <algorithm>

#include "validation/framebuffer_completeness.h"
#include "validation/rules.h"

namespace texgate::allowed {
namespace {

// ES 3.0 section 4.4.4.3 holds a driver only to the core's sized formats; ES 2.0 to none.
bool MustBeSupported(const Capabilities& caps, const Attachment& attachment) {
  const Format format = attachment.image().format;
  return caps.Has(kEs30) && format->sized() && format->name != GL_RGB16F &&
         (format->render.Holds(caps.api(), {}) || format->layout.type == ComponentType::kFloat);
}

// ES 3.0 section 4.4.4.2: if several conditions fail, the status of any one may be returned.
void AddFaultsOfPair(const Capabilities& caps, const Attachment& a, const Attachment& b,
                     Tokens& statuses) {
  if (a.Bounds() != b.Bounds() && !caps.Has(kNativeEs30))
    statuses.Add(GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS);
  // The driver rounds each count up in its own way, so equal counts may not be equal there.
  if (a.samples() != 0 || b.samples() != 0) {
    if (a.samples() != b.samples() || a.image().format != b.image().format ||
        a.image().fixed_sample_locations != b.image().fixed_sample_locations ||
        a.implicit_samples() != b.implicit_samples()) {
      statuses.Add(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    }
  }
  if (a.layered != b.layered ||
      (a.layered && IsColorAttachment(a.point) && IsColorAttachment(b.point) &&
       a.texture->type() != b.texture->type())) {
    statuses.Add(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
  }
}

}  // namespace

Tokens Statuses(const State& state, GLenum target) {
  const Verdict& verdict = CheckFramebufferComplete(state, target);
  Tokens statuses;
  statuses.Add(verdict ? verdict.rule().outcome.status : GL_FRAMEBUFFER_COMPLETE);
  const Framebuffer& framebuffer = state.BoundFramebuffer(target);
  const std::span attachments = framebuffer.attachments();
  if (framebuffer.is_default() || attachments.empty()) return statuses;

  for (size_t i = 0; i < attachments.size(); ++i) {
    for (const Attachment& earlier : attachments.first(i))
      AddFaultsOfPair(state.caps, earlier, attachments[i], statuses);
  }
  if (verdict || !std::all_of(attachments.begin(), attachments.end(), [&](const Attachment& each) {
        return MustBeSupported(state.caps, each);
      })) {
    statuses.Add(GL_FRAMEBUFFER_UNSUPPORTED);
  }
  // In ES 2.0 it is texgate's own choice not to support these.
  if (state.caps.api() == Api::kEs20 &&
      (verdict.Is(rules::kDepthStencilSeparate) || verdict.Is(rules::kColorDepthsDiffer))) {
    statuses.Add(GL_FRAMEBUFFER_COMPLETE);
  }
  return statuses;
}

}  // namespace texgate::allowed
