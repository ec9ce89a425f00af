#include "validation/drawing.h"

#include <span>

#include "validation/attachments.h"
#include "validation/blending.h"
#include "validation/common.h"
#include "validation/framebuffer_completeness.h"
#include "validation/objects.h"
#include "validation/programs.h"
#include "validation/tokens.h"

namespace texgate {
namespace {

// The forms of ClearBuffer: ES 3.0 section 4.2.3.
struct ClearForm {
  ComponentType type;
  const char* name;
  GLenum first_buffer;
  GLenum second_buffer;
  const char* buffers;
};

// clang-format off
constexpr auto kClearForms = std::to_array<ClearForm>({
    {ComponentType::kFloat, "glClearBufferfv",  GL_COLOR,         GL_DEPTH,         "GL_COLOR or GL_DEPTH"},
    {ComponentType::kInt,   "glClearBufferiv",  GL_COLOR,         GL_STENCIL,       "GL_COLOR or GL_STENCIL"},
    {ComponentType::kUint,  "glClearBufferuiv", GL_COLOR,         GL_COLOR,         "GL_COLOR"},
    {ComponentType::kNone,  "glClearBufferfi",  GL_DEPTH_STENCIL, GL_DEPTH_STENCIL, "GL_DEPTH_STENCIL"},
});
// clang-format on

// Fixed-point buffers are cleared with floats.
const ClearForm& FormFor(ComponentType type) {
  for (const ClearForm& form : kClearForms) {
    if (form.type == type) return form;
  }
  return kClearForms[0];
}

Verdict CheckClearedWith(const State& state, const Attachment& attachment, ComponentType given) {
  const Format format = attachment.image().format;
  const ClearForm& form = FormFor(format->layout.type);
  if (form.type == given) return {};
  return Broken<rules::kClearValueType>(state.draw_framebuffer->PublicName(attachment.point),
                                        format, form.name);
}

Verdict CheckDrawBuffer(const State& state, int index, GLenum buffer) {
  if (buffer == GL_NONE) return {};
  if (buffer != GL_BACK && !IsColorAttachment(buffer))
    return Broken<rules::kDrawBufferInvalid>(index, buffer);
  const Framebuffer& framebuffer = *state.draw_framebuffer;
  const GLenum needed = framebuffer.PublicName(ColorAttachment(index));
  if (buffer != needed)
    return Broken<rules::kDrawBufferMisplaced>(index, buffer, framebuffer.id(), needed);
  if (const int32_t limit = state.caps.limits().color_attachments; index >= limit) {
    return Broken<rules::kAttachmentBeyondLimit>(ParameterName{"bufs"}, buffer, limit);
  }
  return {};
}

Verdict CheckMasks(const State& state) {
  for (const Attachment& attachment : state.draw_framebuffer->attachments()) {
    if (!state.draw_framebuffer->DrawsTo(attachment)) continue;
    if (Verdict verdict = CheckMaskSuits(state, attachment)) return verdict;
  }
  return {};
}

}  // namespace

Verdict CheckBufferMask(GLbitfield mask) {
  if (const GLbitfield unknown = mask & ~kAllBufferBits)
    return Broken<rules::kBufferMaskInvalid>(Bits{unknown});
  return {};
}

Verdict CheckDrawBuffers(const State& state, GLsizei count, In<GLenum> buffers) {
  if (Verdict verdict = CheckNotNegative("n", count)) return verdict;
  if (const int32_t limit = state.caps.limits().draw_buffers; count > limit) {
    return Broken<rules::kTooManyDrawBuffers>(count, limit);
  }
  if (Verdict verdict = CheckArray("bufs", buffers, count)) return verdict;
  for (int i = 0; i < count; ++i) {
    if (Verdict verdict = CheckDrawBuffer(state, i, buffers.data()[i])) return verdict;
  }
  if (state.draw_framebuffer->is_default() && count != 1)
    return Broken<rules::kSurfaceDrawBufferCount>(count);
  return {};
}

Verdict CheckClear(const State& state, GLbitfield mask) {
  if (Verdict verdict = CheckBufferMask(mask)) return verdict;
  if (const Verdict& verdict = CheckFramebufferComplete(state, GL_DRAW_FRAMEBUFFER)) return verdict;
  if (!state.caps.webgl() || (mask & GL_COLOR_BUFFER_BIT) == 0) return {};
  if (Verdict verdict = CheckClearTypes(state, mask)) return verdict;
  return CheckMasks(state);
}

Verdict CheckClearTypes(const State& state, GLbitfield mask) {
  if ((mask & GL_COLOR_BUFFER_BIT) == 0) return {};
  for (const Attachment& attachment : state.draw_framebuffer->attachments()) {
    if (!state.draw_framebuffer->DrawsTo(attachment)) continue;
    if (Verdict verdict = CheckClearedWith(state, attachment, ComponentType::kFloat))
      return verdict;
  }
  return {};
}

Verdict CheckClearBuffer(const State& state, const ClearBuffer& call) {
  const ClearForm& form = FormFor(call.type);
  if (call.buffer != form.first_buffer && call.buffer != form.second_buffer) {
    return Broken<rules::kClearBufferInvalid>(call.buffer, form.buffers);
  }
  const int32_t last = call.buffer == GL_COLOR ? state.caps.limits().draw_buffers - 1 : 0;
  if (call.index < 0 || call.index > last)
    return Broken<rules::kClearIndexOutOfRange>(call.index, call.buffer, last);
  if (const Verdict& verdict = CheckFramebufferComplete(state, GL_DRAW_FRAMEBUFFER)) return verdict;
  if (state.caps.webgl()) {
    if (Verdict verdict = CheckClearBufferType(state, call)) return verdict;
    if (const Attachment* color =
            call.buffer == GL_COLOR ? ClearedColor(state, call.index) : nullptr) {
      if (Verdict verdict = CheckMaskSuits(state, *color)) return verdict;
    }
  }
  if (call.buffer == GL_DEPTH_STENCIL) return {};
  const int64_t values = call.buffer == GL_COLOR ? 4 : 1;
  return CheckArrayLength(state, "value", call.values, values * int64_t{sizeof(GLfloat)});
}

const Attachment* ClearedColor(const State& state, GLint index) {
  const Attachment* attachment = state.draw_framebuffer->At(ColorAttachment(index));
  return attachment != nullptr && state.draw_framebuffer->DrawsTo(*attachment) ? attachment
                                                                               : nullptr;
}

Verdict CheckClearBufferType(const State& state, const ClearBuffer& call) {
  const Attachment* attachment =
      call.buffer == GL_COLOR ? ClearedColor(state, call.index) : nullptr;
  return attachment != nullptr ? CheckClearedWith(state, *attachment, call.type) : Verdict();
}

Verdict CheckDraw(const State& state, const Draw& call) {
  if (Verdict verdict = CheckToken<rules::kPrimitiveInvalid>(state, kPrimitives, "mode", call.mode))
    return verdict;
  if (call.index_type) {
    if (Verdict verdict =
            CheckToken<rules::kIndexTypeInvalid>(state, kIndexTypes, "type", *call.index_type))
      return verdict;
  }
  if (Verdict verdict = CheckNotNegative("first", call.first)) return verdict;
  if (Verdict verdict = CheckNotNegative("count", call.count)) return verdict;
  if (Verdict verdict = CheckNotNegative("instancecount", call.instances)) return verdict;
  if (call.end < call.start)
    return Broken<rules::kIndexRangeReversed>(int64_t{call.end}, int64_t{call.start});
  return CheckDrawState(state);
}

Verdict CheckDrawState(const State& state) {
  if (const Verdict& verdict = CheckFramebufferComplete(state, GL_DRAW_FRAMEBUFFER)) return verdict;
  if (Verdict verdict = CheckBlendable(state)) return verdict;
  if (Verdict verdict = CheckDispatchState(state)) return verdict;
  if (!state.caps.webgl()) return {};
  if (Verdict verdict = CheckMasks(state)) return verdict;
  return CheckProgramDefined(state);
}

Verdict CheckDispatchState(const State& state) {
  if (Verdict verdict = CheckSamplerTypes(state)) return verdict;
  return CheckRequiredUnits(state);
}

Verdict CheckDispatchOutcome(const State& state) {
  for (const Program::Uniform& uniform : state.program.uniforms) {
    if (Verdict verdict = CheckUniformReadable(state, uniform)) return verdict;
  }
  return {};
}

Verdict CheckDrawResult(const State& state, const Draw& /*call*/) {
  return CheckDrawOutcome(state);
}

Verdict CheckDrawOutcome(const State& state) {
  if (Verdict verdict = CheckProgramDefined(state)) return verdict;
  return CheckDispatchOutcome(state);
}

Verdict CheckInvalidation(const State& state, const Invalidation& call) {
  if (Verdict verdict = CheckFramebufferTarget(state, call.target)) return verdict;
  if (Verdict verdict = CheckNotNegative("numAttachments", call.count)) return verdict;
  if (Verdict verdict = CheckNotNegative({call.area.width, call.area.height})) return verdict;
  if (Verdict verdict = CheckArray("attachments", call.attachments, call.count)) return verdict;
  for (const GLenum point : std::span(call.attachments.data(), static_cast<size_t>(call.count))) {
    if (!state.BoundFramebuffer(call.target).is_default()) {
      if (Verdict verdict = CheckAttachmentPoint(state, "attachments", point)) return verdict;
    } else if (point != GL_COLOR && point != GL_DEPTH && point != GL_STENCIL) {
      return Broken<rules::kInvalidatedBufferInvalid>(ParameterName{"attachments"}, point);
    }
  }
  return {};
}

}  // namespace texgate
