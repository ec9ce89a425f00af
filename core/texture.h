// Texture objects.
#ifndef TEXGATE_CORE_TEXTURE_H_
#define TEXGATE_CORE_TEXTURE_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "core/backend.h"
#include "core/parameter_table.h"
#include "core/verdict.h"

namespace texgate {

class Texture {
 public:
  Texture(GLuint name, TextureType type) : name_(name), type_(type) {}

  ObjectName id() const { return {ObjectKind::kTexture, name_}; }
  TextureType type() const { return type_; }

  const TextureParameters& parameters() const { return parameters_; }
  void SetParameter(const ParameterInfo& parameter, double value);
  bool immutable() const { return parameters_.immutable_levels != 0; }

  // Any index may be asked for.
  const Image& image(ImageIndex index) const;
  ImageName NameOf(ImageIndex index) const;

  // ES 3.0 section 3.8.7: the parameters, clamped to the levels of an immutable texture.
  int base_level() const;
  int max_level() const;
  const Image& base_image() const { return image({0, base_level()}); }

  // The levels from the base to q (section 3.8.10.4), as the base image says they should be.
  MipChain ExpectedChain() const;

  // Makes room, so that the definitions of levels up to this one cannot fail.
  void Reserve(int last_level);
  void Define(ImageIndex index, const Image& image);
  void DefineReductions(const MipChain& chain);
  void DefineImmutable(const MipChain& chain);

  // Grows whenever the images or the range of levels change.
  uint64_t revision() const { return revision_; }

  // Null until an image is defined.
  std::shared_ptr<Storage>& storage() { return storage_; }
  Storage* storage_pointer() const { return storage_.get(); }

  // Completeness as far as the images alone decide it.
  const VerdictCache& completeness() const { return completeness_; }

 private:
  size_t Slot(ImageIndex index) const;

  GLuint name_;
  TextureType type_;
  TextureParameters parameters_;
  uint64_t revision_ = 1;
  std::vector<Image> images_;  // Level by level, and within a level face by face.
  std::shared_ptr<Storage> storage_;
  VerdictCache completeness_;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_TEXTURE_H_
