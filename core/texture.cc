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

ImageName Texture::NameOf(ImageIndex index) const {
  return {ImageTargetOf(type_, index.face), index.level};
}

int32_t Texture::LayerCount(int level) const {
  return type_ == TextureType::kCubeMap ? kCubeFaces : image({0, level}).extent.depth;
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
