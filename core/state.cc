#include "core/state.h"

#include <utility>

#include "core/window.h"

namespace texgate {
namespace {

template <typename T>
void ResetIf(Ref<T>& binding, const T* object) {
  if (binding.get() == object) binding = nullptr;
}

}  // namespace

State::State(Capabilities capabilities, std::shared_ptr<ShareGroup> group)
    : caps(std::move(capabilities)),
      shared(group ? std::move(group) : std::make_shared<ShareGroup>()),
      units(static_cast<size_t>(caps.limits().combined_texture_units)),
      default_framebuffer(WindowFramebuffer(caps.profile().surface())),
      default_read_framebuffer(default_framebuffer),
      draw_framebuffer(default_framebuffer),
      read_framebuffer(default_framebuffer) {
  for (size_t i = 0; i < kTextureTypeCount; ++i) {
    default_textures[i] = MakeRef<Texture>(0U, kTextureTargets[i].type);
  }
  settings.switches[RowOf(kSwitches, GL_DITHER)] = true;
  settings.scissor = default_framebuffer->Bounds();
}

void State::ReplaceWindow(const Ref<Framebuffer>& draw, const Ref<Framebuffer>& read) {
  if (!default_framebuffer->attachments().empty()) {
    window_draw_mask_ = default_framebuffer->draw_mask();
    window_read_buffer_ = default_read_framebuffer->ReadBuffer();
  }
  if (!draw->attachments().empty()) {
    draw->set_draw_mask(window_draw_mask_);
    read->SetReadBuffer(window_read_buffer_);
  }
  if (draw_framebuffer->is_default()) draw_framebuffer = draw;
  if (read_framebuffer->is_default()) read_framebuffer = read;
  default_framebuffer = draw;
  default_read_framebuffer = read;
}

const ImageUnit& State::image_unit(size_t index) const {
  static const ImageUnit kUnbound;
  return index < image_units.size() ? image_units[index] : kUnbound;
}

bool State::NameInUse(ObjectName object) const {
  return WithNames(*this, object.kind, [&](const auto& names) { return names.InUse(object.name); });
}

GLuint State::UnusedName(ObjectKind kind) const {
  return WithNames(*this, kind, [](const auto& names) { return names.NextUnused(); });
}

void State::Delete(ObjectName object) {
  WithNames(*this, object.kind, [&](auto& names) {
    if (const auto removed = names.Remove(object.name)) Unbind(removed.get());
  });
}

void State::Unbind(const Texture* texture) {
  for (TextureUnit& each : units) {
    ResetIf(each.textures[static_cast<size_t>(texture->type())], texture);
  }
  for (ImageUnit& each : image_units) {
    if (each.texture.get() == texture) each = {};
  }
  draw_framebuffer->DetachObject(texture);
  read_framebuffer->DetachObject(texture);
}

void State::Unbind(const Sampler* sampler) {
  for (TextureUnit& each : units) ResetIf(each.sampler, sampler);
}

void State::Unbind(const Renderbuffer* deleted) {
  ResetIf(renderbuffer, deleted);
  draw_framebuffer->DetachObject(deleted);
  read_framebuffer->DetachObject(deleted);
}

void State::Unbind(const Framebuffer* framebuffer) {
  if (draw_framebuffer.get() == framebuffer) draw_framebuffer = default_framebuffer;
  if (read_framebuffer.get() == framebuffer) read_framebuffer = default_read_framebuffer;
}

void State::Unbind(Buffer* buffer) {
  buffer->mapping = {};
  for (Ref<Buffer>& binding : buffers) ResetIf(binding, buffer);
}

}  // namespace texgate
