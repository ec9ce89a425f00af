#include "api/commands/pixels.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <span>

#include "api/commands/buffers.h"
#include "api/commands/storage.h"
#include "validation/framebuffer_completeness.h"

namespace texgate::commands {
namespace {

using ColorTargets = absl::InlinedVector<ColorTarget, kMaxColorAttachments>;

// A clear reaches every layer of a layered attachment. A draw with no geometry shader reaches the
// first.
enum class Write : uint8_t { kClear, kDraw };

ColorTarget TargetFor(const State& state, const Attachment& attachment, Write write) {
  const DrawBufferSettings& settings = state.SettingsOf(attachment);
  if (write == Write::kClear) return {attachment.all_planes(), settings.mask};
  const bool blends = settings.blends && !attachment.image().format->is_integer_color();
  return {attachment.plane(), settings.mask, blends ? &settings.blend : nullptr};
}

ColorTargets DrawBufferTargets(const State& state, Write write) {
  ColorTargets targets;
  for (const Attachment& attachment : state.draw_framebuffer->attachments()) {
    if (state.draw_framebuffer->DrawsTo(attachment))
      targets.push_back(TargetFor(state, attachment, write));
  }
  return targets;
}

void AddDepth(const State& state, GLfloat value, FillRequest& request) {
  const Attachment* depth = state.draw_framebuffer->depth();
  if (depth == nullptr || !state.settings.depth_mask) return;
  request.depth_target = depth->all_planes();
  request.depth = std::clamp(value, 0.0F, 1.0F);
}

void AddStencil(const State& state, GLint value, FillRequest& request) {
  const Attachment* stencil = state.draw_framebuffer->stencil();
  if (stencil == nullptr) return;
  const uint32_t planes = (1U << stencil->image().format->layout.stencil) - 1;
  request.stencil_target = stencil->all_planes();
  request.stencil = static_cast<uint32_t>(value) & planes;
  request.stencil_mask = state.settings.stencil_front_mask & planes;
}

// ES 3.0 section 3.1: discarding applies to clears too.
Verdict Fill(Context& context, FillRequest request) {
  request.area = context.state().WritableArea();
  const bool has_target =
      !request.color_targets.empty() || request.depth_target || request.stencil_target;
  if (!has_target || request.area.empty() || context.state().IsEnabled(GL_RASTERIZER_DISCARD))
    return {};
  return FromStatus(context.backend().Fill(request));
}

template <typename T>
Texel ToTexel(const T* values) {
  return {static_cast<double>(values[0]), static_cast<double>(values[1]),
          static_cast<double>(values[2]), static_cast<double>(values[3])};
}

Texel ClearColorOf(const ClearBuffer& call) {
  if (call.type == ComponentType::kInt) return ToTexel(In<GLint>{call.values}.data());
  if (call.type == ComponentType::kUint) return ToTexel(In<GLuint>{call.values}.data());
  return ToTexel(In<GLfloat>{call.values}.data());
}

}  // namespace

Verdict Read(Context& context, const ReadPixels& call) {
  const State& state = context.state();
  if (call.area.empty() || !Locate(state, Direction::kPack, call.data, 0)) return {};
  const TransferLayout layout = LayOut(state.settings.pack, call.transfer());
  const Attachment& source = ReadAttachment(state, call.pixels.format);
  // Memory for pixels outside the image is left as it is.
  if (const Rect area = Intersection(call.area, source.Bounds()); !area.empty()) {
    const ByteCount first = layout.skipped + layout.row_pitch * (area.y - call.area.y) +
                            ByteCount(area.x - call.area.x) * BytesPerPixel(call.pixels);
    PixelDestination pixels = *Locate(state, Direction::kPack, call.data, first.size());
    pixels.format = call.pixels;
    pixels.row_pitch = layout.row_pitch.size();
    if (Verdict failure = FromStatus(context.backend().Read(source.plane(), area, pixels)))
      return failure;
  }
  if (call.data.written != nullptr) {
    const int64_t offset = state.PixelBuffer(Direction::kPack) != nullptr ? call.data.offset() : 0;
    *call.data.written = {Meaning::kPixels, offset + layout.skipped.value(), call.area.height,
                          layout.row_bytes.value(), layout.row_pitch.value()};
  }
  return {};
}

Verdict BlitFramebuffer(Context& context, const Blit& call) {
  const State& state = context.state();
  BlitRequest request = {.source = call.source,
                         .destination = call.destination,
                         .readable = kLargestRect,
                         .writable = kLargestRect,
                         .filter = call.filter};
  if (state.IsEnabled(GL_SCISSOR_TEST)) request.writable = state.settings.scissor;
  absl::InlinedVector<BlitRequest::Pair, kMaxColorAttachments> colors;
  // ES 3.0 section 4.3.3: each side is limited to what its buffers in the blit have in common.
  ForEachBlitTarget(state, call.mask,
                    [&](GLbitfield bit, const Attachment* from, const Attachment& to) {
                      if (from == nullptr) return;
                      request.readable = Intersection(request.readable, from->Bounds());
                      request.writable = Intersection(request.writable, to.Bounds());
                      const BlitRequest::Pair pair = {from->plane(), to.plane()};
                      if (bit == GL_COLOR_BUFFER_BIT) colors.push_back(pair);
                      if (bit == GL_DEPTH_BUFFER_BIT) request.depth = pair;
                      if (bit == GL_STENCIL_BUFFER_BIT) request.stencil = pair;
                    });
  request.colors = colors;
  const bool has_target = !colors.empty() || request.depth || request.stencil;
  if (!has_target || request.writable.empty() || call.source.empty() || call.destination.empty())
    return {};
  return FromStatus(context.backend().Blit(request));
}

Verdict Clear(Context& context, GLbitfield mask) {
  const State& state = context.state();
  const Settings& settings = state.settings;
  const ColorTargets targets =
      (mask & GL_COLOR_BUFFER_BIT) != 0 ? DrawBufferTargets(state, Write::kClear) : ColorTargets();
  FillRequest request = {.color_targets = targets, .color = ToTexel(settings.clear_color.data())};
  if ((mask & GL_DEPTH_BUFFER_BIT) != 0) AddDepth(state, settings.clear_depth, request);
  if ((mask & GL_STENCIL_BUFFER_BIT) != 0) AddStencil(state, settings.clear_stencil, request);
  return Fill(context, request);
}

Verdict ClearOneBuffer(Context& context, const ClearBuffer& call) {
  const State& state = context.state();
  FillRequest request;
  ColorTarget target;
  if (call.buffer == GL_DEPTH) {
    AddDepth(state, *In<GLfloat>{call.values}.data(), request);
  } else if (call.buffer == GL_STENCIL) {
    AddStencil(state, *In<GLint>{call.values}.data(), request);
  } else if (call.buffer == GL_DEPTH_STENCIL) {
    AddDepth(state, call.depth, request);
    AddStencil(state, call.stencil, request);
  } else if (const Attachment* attachment = ClearedColor(state, call.index)) {
    target = TargetFor(state, *attachment, Write::kClear);
    request.color_targets = {&target, 1};
    request.color = ClearColorOf(call);
  }
  return Fill(context, request);
}

Verdict DrawFragments(Context& context, const Draw& call) {
  if (!call.color) return {};
  const State& state = context.state();
  const ColorTargets targets = DrawBufferTargets(state, Write::kDraw);
  return Fill(context, {.color_targets = targets, .color = ToTexel(call.color->data())});
}

void Invalidate(Context& context, const Invalidation& call) {
  const State& state = context.state();
  // WebGL may not show undefined contents, and section 4.5 lets an incomplete framebuffer be.
  if (state.caps.webgl() || CheckFramebufferComplete(state, call.target)) return;
  const Framebuffer& framebuffer = state.BoundFramebuffer(call.target);
  const auto invalidate = [&](const Attachment* attachment, GLenum aspect) {
    const Rect area =
        attachment != nullptr ? Intersection(call.area, attachment->Bounds()) : Rect();
    if (!area.empty()) context.backend().Invalidate(attachment->plane(), aspect, area);
  };
  for (const GLenum point : std::span(call.attachments.data(), static_cast<size_t>(call.count))) {
    if (framebuffer.is_default()) {
      invalidate(framebuffer.Aspect(point), point);
    } else if (IsColorAttachment(point)) {
      invalidate(framebuffer.At(point), GL_COLOR);
    } else {
      if (point != GL_STENCIL_ATTACHMENT) invalidate(framebuffer.depth(), GL_DEPTH);
      if (point != GL_DEPTH_ATTACHMENT) invalidate(framebuffer.stencil(), GL_STENCIL);
    }
  }
}

}  // namespace texgate::commands
