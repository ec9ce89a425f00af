// Framebuffer objects. The default framebuffer is the one with the name zero.
#ifndef TEXGATE_CORE_FRAMEBUFFER_H_
#define TEXGATE_CORE_FRAMEBUFFER_H_

#include <absl/container/inlined_vector.h>

#include <bitset>
#include <cstdint>
#include <span>
#include <string>
#include <utility>

#include "core/limits.h"
#include "core/objects.h"
#include "core/ref.h"
#include "core/texture.h"

namespace texgate {

// GL has tokens for more colour attachments than any device has.
inline constexpr GLenum kColorAttachmentTokens = 32;

constexpr bool IsColorAttachment(GLenum point) {
  return point - GL_COLOR_ATTACHMENT0 < kColorAttachmentTokens;
}
constexpr int ColorIndex(GLenum point) { return static_cast<int>(point - GL_COLOR_ATTACHMENT0); }
constexpr GLenum ColorAttachment(int index) {
  return GL_COLOR_ATTACHMENT0 + static_cast<GLenum>(index);
}

struct Attachment {
  // GL_DEPTH_STENCIL_ATTACHMENT is a point of its own in WebGL 1 only.
  GLenum point = GL_NONE;
  Ref<Renderbuffer> renderbuffer = {};  // One of these two is set.
  Ref<Texture> texture = {};
  ImageIndex index = {};
  int32_t layer = 0;
  bool layered = false;         // All layers are attached; the fields above name the first.
  uint8_t texture_samples = 0;  // EXT_multisampled_render_to_texture.

  ObjectName object() const { return texture ? texture->id() : renderbuffer->id(); }
  const Image& image() const { return texture ? texture->image(index) : renderbuffer->image; }
  Rect Bounds() const { return {0, 0, image().extent.width, image().extent.height}; }
  Plane plane() const {
    return {{texture ? texture->storage_pointer() : renderbuffer->storage.get(), index}, layer};
  }
  Plane all_planes() const {
    return {plane().image, layer, layered ? texture->LayerCount(index.level) : 1};
  }
  // Samples that are resolved into the image as they are drawn.
  int implicit_samples() const {
    return texture ? texture_samples : renderbuffer->implicit_samples;
  }
  int samples() const { return image().samples + implicit_samples(); }
  // Whether writing to one changes the other, as between the siblings of an EGL image too. Of a
  // layered attachment, only the first layer counts.
  bool SharesTexelsWith(const Attachment& other) const {
    const bool same_object = texture == other.texture && renderbuffer == other.renderbuffer;
    const Storage* storage = plane().image.storage;
    return (same_object || (storage != nullptr && storage == other.plane().image.storage)) &&
           index == other.index && layer == other.layer;
  }
  bool SameImageAs(const Attachment& other) const {
    return texture == other.texture && renderbuffer == other.renderbuffer && index == other.index &&
           layer == other.layer && layered == other.layered;
  }
};

// One layer of a texture, at no point yet. The layers of a cube map are its faces.
inline Attachment LayerOf(Ref<Texture> texture, int32_t level, int32_t layer) {
  const bool cube = texture->type() == TextureType::kCubeMap;
  return {
      .texture = std::move(texture), .index = {cube ? layer : 0, level}, .layer = cube ? 0 : layer};
}

// What a framebuffer with no attachments is like: ES 3.2 section 9.2.1.
struct FramebufferDefaults {
  GLint width = 0;
  GLint height = 0;
  GLint layers = 0;
  GLint samples = 0;
  GLint fixed_sample_locations = 0;
  GLint granted_samples = 0;  // What the device makes of `samples`.
};

class Framebuffer : public Object {
 public:
  explicit Framebuffer(GLuint name) : name_(name) {}

  ObjectName id() const { return {ObjectKind::kFramebuffer, name_}; }
  bool is_default() const { return name_ == 0; }

  // The occupied points: colour in order, then depth and stencil.
  std::span<const Attachment> attachments() const { return attachments_; }

  // Each is null if no image is there.
  const Attachment* At(GLenum point) const;
  const Attachment* depth() const;
  const Attachment* stencil() const;
  const Attachment* Aspect(GLenum aspect) const;  // GL_COLOR is the first colour attachment.
  const Attachment* read_color() const { return At(read_point_); }

  // So that attaching this many more cannot fail.
  void MakeRoom(size_t count) { attachments_.reserve(attachments_.size() + count); }
  void Attach(Attachment&& attachment);
  void Detach(GLenum point);
  void DetachObject(const void* texture_or_renderbuffer);

  // What calls and messages name a point: the default framebuffer's colour is GL_BACK.
  GLenum PublicName(GLenum point) const;

  // Draw buffer i is colour attachment i or none.
  using DrawMask = std::bitset<kMaxColorAttachments>;
  const DrawMask& draw_mask() const { return draw_mask_; }
  void set_draw_mask(const DrawMask& mask) { draw_mask_ = mask; }
  bool DrawsTo(const Attachment& attachment) const {
    return IsColorAttachment(attachment.point) &&
           draw_mask_[static_cast<size_t>(ColorIndex(attachment.point))];
  }
  GLenum DrawBuffer(int index) const;
  GLenum ReadBuffer() const { return PublicName(read_point_); }
  void SetReadBuffer(GLenum source);

  const FramebufferDefaults& defaults() const { return defaults_; }
  void SetDefaults(const FramebufferDefaults& defaults);

  // For a complete framebuffer: the area that all attachments cover, and their samples.
  Rect Bounds() const;
  int Samples() const {
    return attachments_.empty() ? defaults_.granted_samples : attachments_[0].samples();
  }

  // Grows whenever an attached image changes, wherever that was done. Attaching and detaching
  // empty the cache instead.
  uint64_t ImagesRevision() const {
    uint64_t sum = 0;
    for (const Attachment& attachment : attachments_) {
      sum +=
          attachment.texture ? attachment.texture->revision() : attachment.renderbuffer->revision;
    }
    return sum;
  }
  const VerdictCache& completeness() const { return completeness_; }

  std::string label;

 private:
  GLuint name_;
  GLenum read_point_ = GL_COLOR_ATTACHMENT0;
  DrawMask draw_mask_ = 1;
  FramebufferDefaults defaults_;
  absl::InlinedVector<Attachment, 3> attachments_;
  VerdictCache completeness_;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_FRAMEBUFFER_H_
