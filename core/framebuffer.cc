#include "core/framebuffer.h"

#include <algorithm>
#include <utility>

namespace texgate {
namespace {

std::pair<bool, GLenum> Rank(GLenum point) { return {!IsColorAttachment(point), point}; }

}  // namespace

const Attachment* Framebuffer::At(GLenum point) const {
  for (const Attachment& attachment : attachments_) {
    if (attachment.point == point) return &attachment;
  }
  return nullptr;
}

const Attachment* Framebuffer::depth() const {
  const Attachment* own = At(GL_DEPTH_ATTACHMENT);
  return own != nullptr ? own : At(GL_DEPTH_STENCIL_ATTACHMENT);
}

const Attachment* Framebuffer::stencil() const {
  const Attachment* own = At(GL_STENCIL_ATTACHMENT);
  return own != nullptr ? own : At(GL_DEPTH_STENCIL_ATTACHMENT);
}

const Attachment* Framebuffer::Aspect(GLenum aspect) const {
  if (aspect == GL_COLOR) return At(GL_COLOR_ATTACHMENT0);
  return aspect == GL_DEPTH ? depth() : stencil();
}

void Framebuffer::Attach(Attachment&& attachment) {
  auto* const place = std::find_if(attachments_.begin(), attachments_.end(), [&](const auto& old) {
    return Rank(old.point) >= Rank(attachment.point);
  });
  if (place != attachments_.end() && place->point == attachment.point) {
    *place = std::move(attachment);
  } else {
    attachments_.insert(place, std::move(attachment));
  }
  completeness_.Forget();
}

void Framebuffer::Detach(GLenum point) {
  if (const Attachment* attachment = At(point)) {
    attachments_.erase(attachment);
    completeness_.Forget();
  }
}

void Framebuffer::DetachObject(const void* texture_or_renderbuffer) {
  for (size_t i = attachments_.size(); i-- > 0;) {
    const Attachment& attachment = attachments_[i];
    if (attachment.texture.get() == texture_or_renderbuffer ||
        attachment.renderbuffer.get() == texture_or_renderbuffer) {
      Detach(attachment.point);
    }
  }
}

GLenum Framebuffer::DrawBuffer(int index) const {
  return draw_mask_[static_cast<size_t>(index)] ? PublicName(ColorAttachment(index)) : GL_NONE;
}

void Framebuffer::SetReadBuffer(GLenum source) {
  read_point_ = source == GL_BACK ? GL_COLOR_ATTACHMENT0 : source;
}

GLenum Framebuffer::PublicName(GLenum point) const {
  return is_default() && IsColorAttachment(point) ? GL_BACK : point;
}

void Framebuffer::SetDefaults(const FramebufferDefaults& defaults) {
  defaults_ = defaults;
  completeness_.Forget();
}

Rect Framebuffer::Bounds() const {
  if (attachments_.empty()) return {0, 0, defaults_.width, defaults_.height};
  Rect bounds = kLargestRect;
  for (const Attachment& attachment : attachments_) {
    bounds = Intersection(bounds, attachment.Bounds());
  }
  return bounds;
}

}  // namespace texgate
