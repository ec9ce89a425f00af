#include "core/state_copy.h"

#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace texgate {
namespace {

// Copies each object once, so that what was the same object still is.
class Copier {
 public:
  Copier(const State& original, State& copy) : original_(original), copy_(copy) {}

  template <typename T>
  Ref<T> Copy(const T* object) {
    if (object == nullptr) return nullptr;
    auto& copied = std::get<Copied<T>>(copied_);
    for (const auto& [from, to] : copied) {
      if (from == object) return to;
    }
    Ref<T> twin = MakeRef<T>(*object);
    copied.emplace_back(object, twin);
    if constexpr (std::is_same_v<T, Framebuffer>) {
      for (Attachment attachment : object->attachments()) {
        attachment.renderbuffer = Copy(attachment.renderbuffer.get());
        attachment.texture = Copy(attachment.texture.get());
        twin->Attach(std::move(attachment));
      }
    } else if constexpr (std::is_same_v<T, Texture>) {
      BufferView view = object->buffer_view();
      view.buffer = Copy(view.buffer.get());
      twin->set_buffer_view(std::move(view));
    }
    // A deleted object that is still attached has given its name up.
    if (Names<T>(original_).Find(object->id().name) == object) {
      Names<T>(copy_).Insert(object->id().name, twin);
    }
    return twin;
  }

  void CopyUnit(size_t index) {
    const TextureUnit& from = original_.units[index];
    for (size_t i = 0; i < kTextureTypeCount; ++i) {
      copy_.units[index].textures[i] = Copy(from.textures[i].get());
    }
    copy_.units[index].sampler = Copy(from.sampler.get());
  }

  void CopyNamed(ObjectName object) {
    if (!original_.NameInUse(object)) return;
    State::WithNames(original_, object.kind,
                     [&](const auto& names) { Copy(names.Find(object.name)); });
    if (copy_.NameInUse(object)) return;
    State::WithNames(copy_, object.kind, [&](auto& names) { names.Reserve(object.name); });
  }

 private:
  template <typename T>
  using Copied = std::vector<std::pair<const T*, Ref<T>>>;

  template <typename T, typename Owner>
  static auto& Names(Owner& state) {
    if constexpr (std::is_same_v<T, Texture>) return state.shared->textures;
    if constexpr (std::is_same_v<T, Sampler>) return state.shared->samplers;
    if constexpr (std::is_same_v<T, Renderbuffer>) return state.shared->renderbuffers;
    if constexpr (std::is_same_v<T, Buffer>) return state.shared->buffers;
    if constexpr (std::is_same_v<T, Framebuffer>) return state.framebuffers;
  }

  const State& original_;
  State& copy_;
  std::tuple<Copied<Texture>, Copied<Sampler>, Copied<Renderbuffer>, Copied<Buffer>,
             Copied<Framebuffer>>
      copied_;
};

}  // namespace

State CopyWhatIsInUse(const State& state, std::span<const ObjectName> also) {
  State copy(state.caps);
  copy.flags = state.flags;
  copy.flags.no_error = false;  // An experiment has to see its errors.
  copy.settings = state.settings;
  copy.debug = state.debug;
  copy.debug.callback = nullptr;
  copy.shared->device->lost = state.lost();
  copy.shared->device->images.CopyFrom(state.shared->device->images);
  Copier copier(state, copy);
  for (size_t i = 0; i < kTextureTypeCount; ++i) {
    copy.default_textures[i] = copier.Copy(state.default_textures[i].get());
  }
  copier.CopyUnit(state.settings.active_unit);
  copy.program = state.program;
  for (const Program::Uniform& uniform : state.program.uniforms) {
    if (!uniform.type->is_image()) copier.CopyUnit(uniform.unit);
  }
  copy.image_units = state.image_units;
  for (ImageUnit& unit : copy.image_units) unit.texture = copier.Copy(unit.texture.get());
  copy.default_framebuffer = copier.Copy(state.default_framebuffer.get());
  copy.default_read_framebuffer = copier.Copy(state.default_read_framebuffer.get());
  copy.draw_framebuffer = copier.Copy(state.draw_framebuffer.get());
  copy.read_framebuffer = copier.Copy(state.read_framebuffer.get());
  copy.renderbuffer = copier.Copy(state.renderbuffer.get());
  for (size_t i = 0; i < state.buffers.size(); ++i) {
    copy.buffers[i] = copier.Copy(state.buffers[i].get());
  }
  for (const ObjectName object : also) copier.CopyNamed(object);
  return copy;
}

}  // namespace texgate
