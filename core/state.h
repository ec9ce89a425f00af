// All the GL state of one context.
#ifndef TEXGATE_CORE_STATE_H_
#define TEXGATE_CORE_STATE_H_

#include <array>
#include <atomic>
#include <bitset>
#include <memory>
#include <span>
#include <vector>

#include "core/blend_state.h"
#include "core/capabilities.h"
#include "core/debug_state.h"
#include "core/device.h"
#include "core/framebuffer.h"
#include "core/group_lock.h"
#include "core/name_table.h"
#include "core/objects.h"
#include "core/pixel_store.h"
#include "core/program.h"
#include "core/targets.h"
#include "core/texture.h"

namespace texgate {

// The objects that contexts can share. Framebuffers are containers, and are never shared.
struct ShareGroup {
  NameTable<Texture> textures;
  NameTable<Sampler> samplers;
  NameTable<Renderbuffer> renderbuffers;
  NameTable<Buffer> buffers;

  std::shared_ptr<Device> device = std::make_shared<Device>();
  // Not GL_NO_ERROR once the group is lost: the status of a context that was not to blame.
  std::atomic<GLenum> reset_status = GL_NO_ERROR;

  // Held for the whole of each call. It guards the objects, their caches and `calls`.
  GroupLock lock;
  uint64_t calls = 0;  // Those that may have changed something.
};

// What a context was created with, besides its profile.
struct ContextFlags {
  bool debug = false;
  bool robust_access = false;
  bool no_error = false;
  bool notifies_reset = true;
  bool host_buffers = false;
};

struct TextureUnit {
  std::array<Ref<Texture>, kTextureTypeCount> textures;  // Null stands for the default texture.
  Ref<Sampler> sampler;
};

// ES 3.2 section 8.23.
struct ImageUnit {
  Ref<Texture> texture = {};
  GLint level = 0;
  bool layered = false;
  GLint layer = 0;
  GLenum access = GL_READ_ONLY;
  GLenum format = GL_R32UI;
};

// What each draw buffer has of its own.
struct DrawBufferSettings {
  bool blends = false;
  BlendState blend;
  ColorMask mask = {true, true, true, true};

  bool operator==(const DrawBufferSettings&) const = default;
};

// The state that is neither an object nor a binding.
struct Settings {
  PixelStore unpack;
  PixelStore pack;
  std::bitset<kSwitches.size()> switches;  // GL_BLEND is kept with the draw buffers instead.
  std::array<DrawBufferSettings, kMaxColorAttachments> draw_buffers;
  bool depth_mask = true;
  GLuint stencil_front_mask = ~0U;
  GLuint stencil_back_mask = ~0U;
  Rect scissor;
  std::array<GLfloat, 4> clear_color = {};
  GLfloat clear_depth = 1;
  GLint clear_stencil = 0;
  GLenum mipmap_hint = GL_DONT_CARE;
  GLenum derivative_hint = GL_DONT_CARE;
  size_t active_unit = 0;
};

// Functions that take a target expect one that has been validated.
struct State {
  // The window surface has its images, but as yet no storage. With no group it starts its own.
  explicit State(Capabilities capabilities, std::shared_ptr<ShareGroup> group = nullptr);

  bool lost() const {
    const ShareGroup& group = *shared;
    if (group.device->lost.load(std::memory_order_relaxed)) [[unlikely]]
      return true;
    return group.reset_status.load(std::memory_order_relaxed) != GL_NO_ERROR;
  }

  bool Has(const Condition& condition) const { return caps.Has(condition); }
  bool IsEnabled(GLenum capability) const {
    if (capability == GL_BLEND) return settings.draw_buffers[0].blends;
    return settings.switches[RowOf(kSwitches, capability)];
  }
  const DrawBufferSettings& SettingsOf(const Attachment& color) const {
    return settings.draw_buffers[static_cast<size_t>(ColorIndex(color.point))];
  }
  // What a draw or a clear reaches of a complete framebuffer.
  Rect WritableArea() const {
    const Rect bounds = draw_framebuffer->Bounds();
    return IsEnabled(GL_SCISSOR_TEST) ? Intersection(bounds, settings.scissor) : bounds;
  }
  const PixelStore& Store(Direction direction) const {
    return direction == Direction::kPack ? settings.pack : settings.unpack;
  }

  const TextureUnit& unit() const { return units[settings.active_unit]; }
  TextureUnit& unit() { return units[settings.active_unit]; }

  const Texture& TextureOn(size_t unit_index, TextureType type) const {
    return *TextureBinding(units[unit_index], static_cast<size_t>(type));
  }
  const ImageUnit& image_unit(size_t index) const;

  // Takes a texture's target or an image's.
  const Texture& BoundTexture(GLenum target) const { return *TextureBinding(target); }
  Texture& BoundTexture(GLenum target) { return *TextureBinding(target); }

  const Framebuffer& BoundFramebuffer(GLenum target) const { return *FramebufferBinding(target); }
  Framebuffer& BoundFramebuffer(GLenum target) { return *FramebufferBinding(target); }

  // Null if none is bound.
  const Buffer* BoundBuffer(GLenum target) const { return BufferBinding(target); }
  Buffer* BoundBuffer(GLenum target) { return BufferBinding(target); }
  const Buffer* PixelBuffer(Direction direction) const {
    return BoundBuffer(PixelBufferTarget(direction));
  }
  static GLenum PixelBufferTarget(Direction direction) {
    return direction == Direction::kPack ? GL_PIXEL_PACK_BUFFER : GL_PIXEL_UNPACK_BUFFER;
  }

  // Calls `visit` with the name table of that kind of object.
  template <typename Self, typename Visit>
  static decltype(auto) WithNames(Self& state, ObjectKind kind, Visit visit) {
    switch (kind) {
      case ObjectKind::kTexture:
        return visit(state.shared->textures);
      case ObjectKind::kSampler:
        return visit(state.shared->samplers);
      case ObjectKind::kRenderbuffer:
        return visit(state.shared->renderbuffers);
      case ObjectKind::kBuffer:
        return visit(state.shared->buffers);
      case ObjectKind::kFramebuffer:
        break;
    }
    return visit(state.framebuffers);
  }

  bool NameInUse(ObjectName object) const;
  bool Exists(ObjectName object) const;
  GLuint UnusedName(ObjectKind kind) const;

  // ES 3.0 appendix D.1.2: frees the name, and unbinds the object from this context and from the
  // framebuffers bound to it. It lives on wherever else it is bound or attached.
  void Delete(ObjectName object);

  // The two may be the same. They take over the bindings, and the draw and read buffers.
  void ReplaceWindow(const Ref<Framebuffer>& draw, const Ref<Framebuffer>& read);

  Capabilities caps;
  ContextFlags flags;
  Settings settings;
  DebugState debug;
  std::shared_ptr<ShareGroup> shared;
  NameTable<Framebuffer> framebuffers;
  std::array<Ref<Texture>, kTextureTypeCount> default_textures;
  std::vector<TextureUnit> units;
  std::vector<ImageUnit> image_units;  // Up to the last that was ever bound.
  Program program;
  Ref<Framebuffer> default_framebuffer;
  Ref<Framebuffer> default_read_framebuffer;  // The same, unless EGL has two surfaces.
  Ref<Framebuffer> draw_framebuffer;
  Ref<Framebuffer> read_framebuffer;
  Ref<Renderbuffer> renderbuffer;
  std::array<Ref<Buffer>, kBufferTargets.size()> buffers;

 private:
  Texture* TextureBinding(GLenum target) const {
    return TextureBinding(unit(), RowOf(kTextureTargets, TextureTargetOf(target)));
  }
  Texture* TextureBinding(const TextureUnit& on, size_t type) const {
    const Ref<Texture>& bound = on.textures[type];
    return bound ? bound.get() : default_textures[type].get();
  }
  Framebuffer* FramebufferBinding(GLenum target) const {
    return target == GL_READ_FRAMEBUFFER ? read_framebuffer.get() : draw_framebuffer.get();
  }
  Buffer* BufferBinding(GLenum target) const {
    return buffers[RowOf(kBufferTargets, target)].get();
  }

  void Unbind(const Texture* texture);
  void Unbind(const Sampler* sampler);
  void Unbind(const Renderbuffer* deleted);
  void Unbind(const Framebuffer* framebuffer);
  void Unbind(Buffer* buffer);

  // The last window's, for the next.
  Framebuffer::DrawMask window_draw_mask_ = 1;
  GLenum window_read_buffer_ = GL_BACK;
};

inline bool State::Exists(ObjectName object) const {
  return WithNames(*this, object.kind,
                   [&](const auto& names) { return names.Find(object.name) != nullptr; });
}

}  // namespace texgate

#endif  // TEXGATE_CORE_STATE_H_
