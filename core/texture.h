// Texture objects.
#ifndef TEXGATE_CORE_TEXTURE_H_
#define TEXGATE_CORE_TEXTURE_H_

#include <algorithm>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "core/backend.h"
#include "core/device.h"
#include "core/objects.h"
#include "core/parameter_table.h"
#include "core/verdict.h"

namespace texgate {

// The texels of a buffer texture: ES 3.2 section 8.9.
struct BufferView {
  Ref<Buffer> buffer = {};
  Format format = {};
  int64_t offset = 0;
  int64_t size = 0;  // Zero for the whole buffer, however its size changes.

  int64_t bytes() const { return buffer && size == 0 ? buffer->size : size; }
  // The row of texels that lie within the buffer, up to `most`.
  Image AsImage(int32_t most) const;
};

class Texture : public Object {
 public:
  Texture(GLuint name, TextureType type);

  ObjectName id() const { return {ObjectKind::kTexture, name_}; }
  TextureType type() const { return type_; }

  const TextureParameters& parameters() const { return parameters_; }
  void SetParameter(const ParameterInfo& parameter, const Texel& values) {
    const int base_before = parameters_.base_level;
    const int max_before = parameters_.max_level;
    parameter.Set(parameters_, values);
    ++parameter_changes_;
    if (parameters_.base_level != base_before || parameters_.max_level != max_before) ++revision_;
  }
  uint64_t parameter_changes() const { return parameter_changes_; }
  bool immutable() const { return parameters_.immutable_levels != 0; }

  // Any index may be asked for.
  const Image& image(ImageIndex index) const {
    return Slot(index) < images_.size() ? images_[Slot(index)] : kUndefined;
  }
  ImageName NameOf(ImageIndex index) const;

  // ES 3.0 section 3.8.7: the parameters, clamped to the levels of an immutable texture.
  int base_level() const {
    if (!immutable()) return parameters_.base_level;
    return std::min(parameters_.base_level, parameters_.immutable_levels - 1);
  }
  int max_level() const {
    if (!immutable()) return parameters_.max_level;
    return std::clamp(parameters_.max_level, base_level(), parameters_.immutable_levels - 1);
  }
  const Image& base_image() const { return image({0, base_level()}); }

  // Of one level: the faces of a cube map, or the depth of its image.
  int32_t LayerCount(int level) const;
  // Whether lookups give the stencil: ES 3.2 section 11.1.3.5.
  bool samples_stencil() const {
    const Layout& layout = base_image().format->layout;
    return layout.stencil != 0 &&
           (layout.depth == 0 || parameters_.depth_stencil_mode == GL_STENCIL_INDEX);
  }

  const BufferView& buffer_view() const { return buffer_view_; }
  void set_buffer_view(BufferView view) { buffer_view_ = std::move(view); }

  // The levels from the base to q (section 3.8.10.4), as the base image says they should be.
  MipChain ExpectedChain() const {
    const Image& base = base_image();
    const int reductions =
        base.extent.empty() || !HasMipmaps(type_) ? 0 : FullLevelCount(type_, base.extent) - 1;
    return {type_, base, base_level(), std::min(base_level() + reductions, max_level())};
  }

  // Makes room, so that the definitions of levels up to this one cannot fail.
  void Reserve(int last_level) {
    if (const size_t slots = Slot({0, last_level + 1}); slots > images_.size())
      images_.resize(slots);
  }
  void Define(ImageIndex index, const Image& image) {
    images_[Slot(index)] = image;
    ++revision_;
  }
  void DefineReductions(const MipChain& chain);
  void DefineImmutable(const MipChain& chain);
  // Replaces all images and the storage with the host's. Room for level 0 must have been made.
  void Import(const EglImage& source, Format format);

  // Grows whenever the images or the range of levels change.
  uint64_t revision() const { return revision_; }

  // Null until an image is defined.
  const std::shared_ptr<Storage>& storage() const { return storage_; }
  Storage* storage_pointer() const { return storage_.get(); }
  // Whether the storage is an EGL image's, which must not be redefined.
  bool imported() const { return imported_; }
  void SetOwnStorage(std::shared_ptr<Storage> storage) {
    storage_ = std::move(storage);
    imported_ = false;
  }

  // Completeness as far as the images alone decide it.
  const VerdictCache& completeness() const { return completeness_; }

 private:
  static constexpr Image kUndefined = {};

  size_t Slot(ImageIndex index) const {
    return static_cast<size_t>(int64_t{index.level} * FaceCount(type_) + index.face);
  }

  GLuint name_;
  TextureType type_;
  bool imported_ = false;
  TextureParameters parameters_;
  uint64_t parameter_changes_ = 0;
  uint64_t revision_ = 1;
  std::vector<Image> images_;  // Level by level, and within a level face by face.
  std::shared_ptr<Storage> storage_;
  BufferView buffer_view_;

  VerdictCache completeness_;

 public:
  std::string label;  // Last, so that all that a bind reads is in the first 32 bytes.
};

}  // namespace texgate

#endif  // TEXGATE_CORE_TEXTURE_H_
