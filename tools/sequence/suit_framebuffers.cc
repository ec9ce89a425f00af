// Suits the calls on renderbuffers and framebuffers to the state.

#include <algorithm>
#include <array>
#include <vector>

#include "formats/read_table.h"
#include "tools/sequence/draft.h"
#include "tools/sequence/format_choice.h"
#include "validation/framebuffer_completeness.h"
#include "validation/reading.h"

namespace texgate::sequence {
namespace {

void SuitRenderbufferStorage(Draft& draft) {
  const Capabilities& caps = draft.state.caps;
  const Format format =
      draft.format ? draft.format : DrawFormat(caps, draft.random, Usage::kRenderbuffer, true);
  draft.Offer("internalformat", format->name);
  if (!draft.Has("target") && !draft.random.OneIn(6)) return draft.Offer("samples", 0);
  draft.Offer("samples", draft.random.Between(0, caps.MaxSamples(format)));
}

void OfferPoint(Draft& draft, Format format) {
  Random& random = draft.random;
  if (random.OneIn(8)) return;
  const GLenum point = format ? ProperAttachment(format) : GL_COLOR_ATTACHMENT0;
  if (IsColorAttachment(point)) {
    const int last = std::min(draft.state.caps.limits().color_attachments, 3) - 1;
    draft.Offer("attachment", ColorAttachment(random.OneIn(2) ? 0 : random.Between(0, last)));
  } else if (point == GL_DEPTH_STENCIL_ATTACHMENT && random.OneIn(2)) {
    draft.Offer("attachment", random.Pick({GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT}));
  } else {
    draft.Offer("attachment", point);
  }
}

void SuitTextureAttachment(Draft& draft) {
  Random& random = draft.random;
  const Texture* texture = draft.state.shared->textures.Find(draft.Token("texture"));
  if (texture == nullptr) return OfferPoint(draft, {});
  draft.Offer("textarget", ImageTargetOf(texture->type(), random.Between(0, kCubeFaces - 1)));
  draft.Offer("level", random.OneIn(4) ? random.Between(1, 2) : 0);
  const int layer = random.Between(0, texture->LayerCount(0) - (random.OneIn(8) ? 0 : 1));
  draft.Offer("layer", layer);
  draft.Offer("zoffset", layer);
  draft.Offer("samples", random.Between(0, draft.state.caps.limits().samples));
  OfferPoint(draft, texture->base_image().format);
}

// As a query or an invalidation names it.
GLenum DrawOccupiedPoint(Draft& draft, const Framebuffer& framebuffer) {
  Random& random = draft.random;
  if (framebuffer.is_default()) {
    return random.Pick<GLenum>(
        {draft.Has("pname") ? GLenum{GL_BACK} : GLenum{GL_COLOR}, GL_DEPTH, GL_STENCIL});
  }
  if (framebuffer.attachments().empty() || random.OneIn(3)) {
    return random.Pick<GLenum>({GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT,
                                GL_DEPTH_STENCIL_ATTACHMENT});
  }
  return random.Pick(framebuffer.attachments()).point;
}

void SuitInvalidation(Draft& draft) {
  std::vector<int64_t> points(draft.random.Below(3) + 1);
  for (int64_t& point : points)
    point = DrawOccupiedPoint(draft, draft.state.BoundFramebuffer(draft.Token("target")));
  draft.Offer("numAttachments", static_cast<int64_t>(points.size()));
  draft.OfferList("attachments", points);
}

void SuitDrawBuffers(Draft& draft) {
  const bool window = draft.state.draw_framebuffer->is_default();
  const int most = window ? 1 : std::min(draft.state.caps.limits().draw_buffers, 3);
  std::vector<int64_t> buffers(static_cast<size_t>(draft.random.Between(std::min(most, 2), most)));
  for (size_t i = 0; i < buffers.size(); ++i) {
    if (!draft.random.OneIn(6))
      buffers[i] = window ? GL_BACK : ColorAttachment(static_cast<int>(i));
  }
  draft.Offer("n", static_cast<int64_t>(buffers.size()));
  draft.OfferList("bufs", buffers);
}

void SuitReadBuffer(Draft& draft) {
  const GLenum buffer = draft.state.read_framebuffer->is_default()
                            ? GL_BACK
                            : ColorAttachment(draft.random.Between(0, 2));
  draft.Offer("src", draft.random.OneIn(6) ? GL_NONE : buffer);
}

PixelFormat DrawReadPair(Draft& draft) {
  Random& random = draft.random;
  const Framebuffer& framebuffer = *draft.state.read_framebuffer;
  const bool has_more = framebuffer.depth() != nullptr || framebuffer.stencil() != nullptr;
  if (random.OneIn(has_more ? 3 : 16)) return random.Pick(kDepthStencilReadPairs).pixels;
  const Attachment* source = framebuffer.read_color();
  const Format format = source != nullptr ? source->image().format : Format();
  if (!format->is_color() || format->compressed() || random.OneIn(4))
    return random.Pick(kReadPairs).pixels;
  return random.OneIn(2) ? PortableReadPair(format) : draft.state.caps.OwnReadPair(format);
}

void SuitRead(Draft& draft) {
  const PixelFormat pixels = DrawReadPair(draft);
  draft.Offer("format", pixels.format);
  draft.Offer("type", pixels.type);
  if (const Attachment* source = draft.state.read_framebuffer->read_color();
      source != nullptr && !draft.random.OneIn(4)) {
    draft.OfferRange("x", "width", std::min(source->image().extent.width, 4));
    draft.OfferRange("y", "height", std::min(source->image().extent.height, 4));
  }
  const Transfer transfer = {
      Direction::kPack, 2, pixels, {draft.Int("width"), draft.Int("height")}};
  draft.Offer("bufSize", LayOut(draft.state.settings.pack, transfer).end.value());
}

void SuitBlit(Draft& draft) {
  static constexpr std::array<std::array<std::string_view, 4>, 2> kAxes = {
      {{"srcX0", "srcX1", "dstX0", "dstX1"}, {"srcY0", "srcY1", "dstY0", "dstY1"}}};
  Random& random = draft.random;
  const bool resolves = draft.state.read_framebuffer->Samples() != 0;
  const bool moves = random.OneIn(resolves ? 8 : 2);
  for (const auto& corners : kAxes) {
    std::array ends = {0, DrawSize(random)};
    for (size_t i = 0; i < corners.size(); ++i) {
      if (moves && i % 2 == 0 && random.OneIn(2))
        ends = {random.Between(-2, 8), random.Between(-2, 8)};
      draft.Offer(corners[i], ends[i % 2]);
    }
  }
  if (random.OneIn(2)) draft.Offer("mask", GL_COLOR_BUFFER_BIT);
}

void SuitClearBuffer(Draft& draft) {
  const std::string_view name = draft.name();
  GLenum aspect = GL_COLOR;
  if (name.ends_with("fi")) aspect = GL_DEPTH_STENCIL;
  if (name.ends_with("fv") && draft.random.OneIn(3)) aspect = GL_DEPTH;
  if (name.ends_with("riv") && draft.random.OneIn(3)) aspect = GL_STENCIL;
  draft.Offer("buffer", aspect);
  draft.Offer("drawbuffer", aspect == GL_COLOR && draft.random.OneIn(4));
}

}  // namespace

void SuitToFramebuffers(Draft& draft) {
  if (draft.Has("externalUnits") ||
      (draft.Takes("target", Vocabulary::kRenderbufferTargets) && draft.Has("width")))
    return SuitRenderbufferStorage(draft);
  if (draft.Has("attachments")) return SuitInvalidation(draft);
  if (draft.Has("bufs")) return SuitDrawBuffers(draft);
  if (draft.Has("src")) return SuitReadBuffer(draft);
  if (draft.Has("srcX0")) return SuitBlit(draft);
  if (draft.Has("drawbuffer")) return SuitClearBuffer(draft);
  if (draft.Has("x") && draft.Has("pixels")) return SuitRead(draft);
  if (!draft.Has("attachment")) return;
  if (draft.Has("texture")) return SuitTextureAttachment(draft);
  if (draft.Has("renderbuffer")) {
    const Renderbuffer* buffer =
        draft.state.shared->renderbuffers.Find(draft.Token("renderbuffer"));
    return OfferPoint(draft, buffer != nullptr ? buffer->image.format : Format());
  }
  draft.Offer("attachment",
              DrawOccupiedPoint(draft, draft.state.BoundFramebuffer(draft.Token("target"))));
}

}  // namespace texgate::sequence
