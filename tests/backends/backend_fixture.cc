#include "tests/backends/backend_fixture.h"

#include <numeric>

#include "formats/codecs/pixel_codec.h"

namespace texgate {

Texels Reds(const Values& values) {
  Texels texels;
  for (const double value : values) texels.push_back({value, 0, 0, 1});
  return texels;
}

Values Channel(const Texels& texels, size_t channel) {
  Values values;
  for (const Texel& texel : texels) values.push_back(texel[channel]);
  return values;
}

Values Ramp(int count) {
  Values values(static_cast<size_t>(count));
  std::iota(values.begin(), values.end(), 0);
  return values;
}

void ExpectOk(Status status) { EXPECT_FALSE(status.out_of_memory); }

Pixels::Pixels(PixelFormat format, Extent extent, const Texels& texels)
    : format_(format),
      row_pitch_((ByteCount(BytesPerPixel(format)) * extent.width).size()),
      image_pitch_(row_pitch_ * static_cast<size_t>(extent.height)),
      bytes_(image_pitch_ * static_cast<size_t>(extent.depth)) {
  EncodePixels(format, texels, bytes_.data());
}

Texels Pixels::Decode() const {
  Texels texels(bytes_.size() / static_cast<size_t>(BytesPerPixel(format_)));
  DecodePixels(format_, bytes_.data(), texels);
  return texels;
}

void BackendTest::UseBudget(int64_t bytes) {
  storages_.clear();
  backend_ = MakeCpuBackend(bytes);
}

Storage* BackendTest::NewStorage(TextureType type) {
  ExpectOk(backend_->CreateStorage(type, storages_.emplace_back()));
  return storages_.back().get();
}

TestImage BackendTest::NewImage(GLenum internalformat, Extent extent, const Texels& texels) {
  return NewImage(Format::Sized(internalformat), extent, texels);
}

TestImage BackendTest::NewImage(Format format, Extent extent, const Texels& texels) {
  const TextureType type = extent.depth > 1 ? TextureType::k2DArray : TextureType::k2D;
  const TestImage image = {{NewStorage(type)}, {format, extent}};
  ExpectOk(backend_->DefineImage(image.ref, {.image = image.image, .initialize = true}));
  if (!texels.empty()) Write(image, texels);
  return image;
}

TestTexture BackendTest::NewTexture(TextureType type, GLenum internalformat, Extent extent) {
  const MipChain chain = {.type = type,
                          .base = {Format::Sized(internalformat), extent},
                          .last_level = FullLevelCount(type, extent) - 1};
  const TestTexture texture = {NewStorage(type), chain};
  ExpectOk(backend_->DefineLevels(*texture.storage, chain, /*initialize=*/true));
  return texture;
}

void BackendTest::Write(const TestImage& image, const Box& box, const Texels& texels) {
  const Pixels pixels(image.image.format->transfer(), box.extent, texels);
  ExpectOk(backend_->Upload(image.ref, box, pixels.source()));
}

void BackendTest::Write(const TestImage& image, const Texels& texels) {
  Write(image, {{}, image.image.extent}, texels);
}

Texels BackendTest::Read(const TestImage& image, const Rect& area, int32_t layer) {
  Pixels pixels(image.image.format->transfer(), {area.width, area.height});
  ExpectOk(backend_->Read(image.plane(layer), area, pixels.destination()));
  return pixels.Decode();
}

Texels BackendTest::Read(const TestImage& image) {
  Texels texels;
  for (int32_t layer = 0; layer < image.image.extent.depth; ++layer) {
    const Texels plane = Read(image, image.area(), layer);
    texels.insert(texels.end(), plane.begin(), plane.end());
  }
  return texels;
}

Texel BackendTest::ReadOne(const TestImage& image, int32_t x, int32_t y) {
  return Read(image, {x, y, 1, 1}).front();
}

void BackendTest::Fill(const ColorTarget& target, const Rect& area, const Texel& color) {
  ExpectOk(backend_->Fill({.area = area, .color_targets = {&target, 1}, .color = color}));
}

Texel BackendTest::Sample(const SampleRequest& request) {
  Texel result = {};
  ExpectOk(backend_->Sample(request, result));
  return result;
}

SampleRequest NearestLookup(const TestImage& image, std::array<float, 4> coordinates) {
  const TextureType type = image.image.extent.depth > 1 ? TextureType::k2DArray : TextureType::k2D;
  return {.storage = image.ref.storage,
          .levels = {.type = type, .base = image.image},
          .sampler = {.min_filter = GL_NEAREST, .mag_filter = GL_NEAREST},
          .coordinates = coordinates};
}

}  // namespace texgate
