// Texture objects.
#ifndef TEXGATE_CORE_TEXTURE_H_
#define TEXGATE_CORE_TEXTURE_H_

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
  std::shared_ptr<Buffer> buffer = {};
  Format format = {};
  int64_t offset = 0;
  int64_t size = 0;  // Zero for the whole buffer, however its size changes.

  int64_t bytes() const { return buffer && size == 0 ? buffer->size : size; }
  // The row of texels that lie within the buffer, up to `most`.
  Image AsImage(int32_t most) const;
};

class Texture {
 public:
  Texture(GLuint name, TextureType type);

  ObjectName id() const { return {ObjectKind::kTexture, name_}; }
  TextureType type() const { return type_; }

  const TextureParameters& parameters() const { return parameters_; }
  void SetParameter(const ParameterInfo& parameter, const Texel& values);
  bool immutable() const { return parameters_.immutable_levels != 0; }

  // Any index may be asked for.
  const Image& image(ImageIndex index) const;
  ImageName NameOf(ImageIndex index) const;

  // ES 3.0 section 3.8.7: the parameters, clamped to the levels of an immutable texture.
  int base_level() const;
  int max_level() const;
  const Image& base_image() const { return image({0, base_level()}); }

  // Of one level: the faces of a cube map, or the depth of its image.
  int32_t LayerCount(int level) const;
  // Whether lookups give the stencil: ES 3.2 section 11.1.3.5.
  bool samples_stencil() const;

  const BufferView& buffer_view() const { return buffer_view_; }
  void set_buffer_view(BufferView view) { buffer_view_ = std::move(view); }

  // The levels from the base to q (section 3.8.10.4), as the base image says they should be.
  MipChain ExpectedChain() const;

  // Makes room, so that the definitions of levels up to this one cannot fail.
  void Reserve(int last_level);
  void Define(ImageIndex index, const Image& image);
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

  std::string label;

  // Completeness as far as the images alone decide it.
  const VerdictCache& completeness() const { return completeness_; }

 private:
  size_t Slot(ImageIndex index) const;

  GLuint name_;
  TextureType type_;
  bool imported_ = false;
  TextureParameters parameters_;
  uint64_t revision_ = 1;
  std::vector<Image> images_;  // Level by level, and within a level face by face.
  std::shared_ptr<Storage> storage_;
  BufferView buffer_view_;

  VerdictCache completeness_;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_TEXTURE_H_
