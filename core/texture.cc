#include "core/texture.h"

#include <algorithm>

#include "core/targets.h"

namespace texgate {

Image BufferView::AsImage(int32_t most) const {
  if (!buffer) return {format};
  const int64_t inside = std::clamp<int64_t>(buffer->size - offset, 0, bytes());
  const int64_t texels = inside / BytesPerPixel(format->transfer());
  return {format, {static_cast<int32_t>(std::min<int64_t>(texels, most)), 1}};
}

Texture::Texture(GLuint name, TextureType type) : name_(name), type_(type) {
  if (type != TextureType::kExternal) return;
  parameters_.min_filter = GL_LINEAR;
  parameters_.wrap_s = parameters_.wrap_t = GL_CLAMP_TO_EDGE;
}

void Texture::SetParameter(const ParameterInfo& parameter, const Texel& values) {
  const int base_before = parameters_.base_level;
  const int max_before = parameters_.max_level;
  parameter.Set(parameters_, values);
  if (parameters_.base_level != base_before || parameters_.max_level != max_before) ++revision_;
}

size_t Texture::Slot(ImageIndex index) const {
  return static_cast<size_t>(int64_t{index.level} * FaceCount(type_) + index.face);
}

const Image& Texture::image(ImageIndex index) const {
  static constexpr Image kUndefined;
  return Slot(index) < images_.size() ? images_[Slot(index)] : kUndefined;
}

ImageName Texture::NameOf(ImageIndex index) const {
  return {ImageTargetOf(type_, index.face), index.level};
}

int Texture::base_level() const {
  if (!immutable()) return parameters_.base_level;
  return std::min(parameters_.base_level, parameters_.immutable_levels - 1);
}

int Texture::max_level() const {
  if (!immutable()) return parameters_.max_level;
  return std::clamp(parameters_.max_level, base_level(), parameters_.immutable_levels - 1);
}

int32_t Texture::LayerCount(int level) const {
  return type_ == TextureType::kCubeMap ? kCubeFaces : image({0, level}).extent.depth;
}

bool Texture::samples_stencil() const {
  const Layout& layout = base_image().format->layout;
  return layout.stencil != 0 &&
         (layout.depth == 0 || parameters_.depth_stencil_mode == GL_STENCIL_INDEX);
}

MipChain Texture::ExpectedChain() const {
  const Image& base = base_image();
  const int reductions =
      base.extent.empty() || !HasMipmaps(type_) ? 0 : FullLevelCount(type_, base.extent) - 1;
  return {type_, base, base_level(), std::min(base_level() + reductions, max_level())};
}

void Texture::Reserve(int last_level) {
  images_.resize(std::max(images_.size(), Slot({0, last_level + 1})));
}

void Texture::Define(ImageIndex index, const Image& image) {
  images_[Slot(index)] = image;
  ++revision_;
}

void Texture::DefineReductions(const MipChain& chain) {
  for (int level = chain.base_level + 1; level <= chain.last_level; ++level) {
    for (int face = 0; face < FaceCount(type_); ++face) Define({face, level}, chain.Level(level));
  }
}

void Texture::Import(const EglImage& source, Format format) {
  images_.resize(1);
  Define({}, {format, source.image.extent});
  parameters_.required_units = std::max(1, source.external_units);
  storage_ = source.storage;
  imported_ = true;
}

void Texture::DefineImmutable(const MipChain& chain) {
  images_.resize(Slot({0, chain.last_level + 1}));
  for (int face = 0; face < FaceCount(type_); ++face) Define({face, 0}, chain.base);
  DefineReductions(chain);
  parameters_.immutable_levels = chain.last_level + 1;
}

}  // namespace texgate
