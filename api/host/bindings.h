// What a draw uses, as values that tell whether it has changed since the last.
#ifndef TEXGATE_API_HOST_BINDINGS_H_
#define TEXGATE_API_HOST_BINDINGS_H_

#include <array>
#include <memory>
#include <optional>

#include "core/state.h"

namespace texgate::hosting {

// Which object it was, without keeping it alive or mistaking a later one for it.
class Identity {
 public:
  Identity() = default;
  template <typename T>
  explicit Identity(const std::shared_ptr<T>& object) : object_(object) {}

  bool operator==(const Identity& other) const {
    return !object_.owner_before(other.object_) && !other.object_.owner_before(object_);
  }
  std::shared_ptr<void> Lock() const { return object_.lock(); }

 private:
  std::weak_ptr<void> object_;
};

// Some texels: of a storage or a buffer, or with no owner none.
struct Texels {
  Identity owner = {};
  uint64_t revision = 0;
  void* storage = nullptr;  // The handles.
  void* buffer = nullptr;
  void* buffer_data = nullptr;
  int64_t buffer_offset = 0;
  Image image = {};
  ImageIndex index = {};
  int32_t layer = 0;
  int32_t layer_count = 0;

  bool operator==(const Texels&) const = default;
  bool exist() const { return static_cast<bool>(image.format); }
};

struct TextureBinding {
  struct Source {
    const UniformType* type = nullptr;
    Texels base = {};
    int last_level = 0;
    bool stencil = false;
    int32_t required_units = 1;

    bool operator==(const Source&) const = default;
  };

  Source source;
  SamplerState sampler = {.min_filter = GL_NEAREST, .mag_filter = GL_NEAREST};
  std::array<GLenum, 4> swizzle = {GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA};
};

struct ImageUnitBinding {
  const UniformType* type = nullptr;
  Texels texels = {};
  GLenum access = GL_NONE;
  GLenum format = GL_NONE;

  bool operator==(const ImageUnitBinding&) const = default;
};

struct Targets {
  GLuint framebuffer = 0;
  Rect bounds = {};
  int32_t layers = 0;
  int32_t samples = 0;
  std::array<Texels, kMaxColorAttachments> colors = {};
  Texels depth = {};
  Texels stencil = {};

  bool operator==(const Targets&) const = default;
};

// How fragments are written to them.
struct Writes {
  std::array<DrawBufferSettings, kMaxColorAttachments> colors = {};
  bool depth_mask = false;
  GLuint stencil_front_mask = 0;
  GLuint stencil_back_mask = 0;

  bool operator==(const Writes&) const = default;
};

// None of these allocates. The last two expect a complete framebuffer.
TextureBinding TextureBindingOf(const State& state, const Program::Uniform& sampler);
ImageUnitBinding ImageBindingOf(const State& state, const Program::Uniform& image);
Targets TargetsOf(const State& state);
Writes WritesOf(const State& state);

}  // namespace texgate::hosting

#endif  // TEXGATE_API_HOST_BINDINGS_H_
