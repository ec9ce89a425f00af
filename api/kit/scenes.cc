#include "api/kit/scenes.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "api/kit/blocks.h"

namespace texgate::kit {
namespace {

using enum TextureType;

// The start and length of a run of whole blocks.
std::pair<int32_t, int32_t> RandomSpan(Random& random, int32_t size, int32_t block) {
  const int32_t blocks = (size - 1) / block + 1;
  const int32_t count = random.Between(blocks / 3 + 1, std::max(blocks - 1, blocks / 3 + 1));
  const int32_t start = random.Between(0, blocks - count) * block;
  return {start, std::min(count * block, size - start)};
}

// The source lasts for the call.
template <typename Use>
void WithRandomTexels(Random& random, Format format, Extent extent, const Use& use) {
  if (format->compressed()) {
    const std::vector<std::byte> blocks = RandomBlocks(random, format, extent);
    use({.data = blocks.data()});
    return;
  }
  ClientPixels pixels(random, format->transfer(), extent);
  pixels.Set([&](Offset /*texel*/) { return RandomTexel(random, format); });
  use(pixels.source());
}

bool TakesUploads(const Trial& trial, const Image& image) {
  return image.samples == 0 && trial.claims().Textures(image.format);
}

}  // namespace

Extent SmallExtent(const Claims& claims, TextureType type, Format format, bool mipmapped) {
  const Block& block = format->layout.block;
  const bool flat = type == k2D || type == k2DMultisample;
  Extent extent = flat ? Extent{7, 5} : Extent{5, 3, 3};
  if (format->compressed()) extent = {block.width + 2, block.height + 1, flat ? 1 : 2};
  if (type == kCubeMap || type == kCubeMapArray) {
    const int32_t side = format->compressed() ? block.width + 1 : 3;
    extent = {side, side, type == kCubeMap ? 1 : 2 * kCubeFaces};
  }
  if (!mipmapped || claims.Has(Feature::kNpotMipmaps)) return extent;
  const auto round = [](int32_t size) {
    return static_cast<int32_t>(std::bit_ceil(static_cast<uint32_t>(size)));
  };
  return {round(extent.width), round(extent.height),
          type == k3D ? round(extent.depth) : extent.depth};
}

MipChain FullChain(TextureType type, Format format, Extent extent) {
  return {type, {format, extent}, 0, FullLevelCount(type, extent) - 1};
}

Box RandomBox(Random& random, const Image& image) {
  const Block& block = image.format->layout.block;
  const auto [x, width] = RandomSpan(random, image.extent.width, block.width);
  const auto [y, height] = RandomSpan(random, image.extent.height, block.height);
  const auto [z, depth] = RandomSpan(random, image.extent.depth, 1);
  return {{x, y, z}, {width, height, depth}};
}

Rect RandomRect(Random& random, const Image& image) {
  const auto [offset, extent] = RandomBox(random, image);
  return {offset.x, offset.y, extent.width, extent.height};
}

Twin& NewImage(Trial& trial, TextureType type, const Image& image) {
  Twin& twin = trial.NewStorage(type);
  // Multisample textures are immutable, and a compressed image cannot be defined with no data.
  if (type == k2DMultisample || type == k2DMultisampleArray || image.format->compressed()) {
    trial.DefineLevels(twin, {type, image}, /*initialize=*/false);
    return twin;
  }
  for (int face = 0; face < FaceCount(type); ++face)
    trial.DefineImage(twin.Level(0, face), {image});
  return twin;
}

ImageRef NewPainted(Trial& trial, Format format) {
  Twin& twin = NewImage(trial, k2D, {format, SmallExtent(trial.claims(), k2D, format)});
  PaintAll(trial, twin);
  return twin.Level(0);
}

void UploadRandom(Trial& trial, ImageRef image, const Box& box) {
  WithRandomTexels(trial.random(), ImageOf(image).format, box.extent,
                   [&](const PixelSource& pixels) { trial.Upload(image, box, pixels); });
}

void DefineRandom(Trial& trial, ImageRef image, const Image& definition) {
  WithRandomTexels(trial.random(), definition.format, definition.extent,
                   [&](const PixelSource& pixels) {
                     trial.DefineImage(image, {.image = definition, .pixels = pixels});
                   });
}

void Paint(Trial& trial, ImageRef image, const Pattern& pattern) {
  const Image& own = ImageOf(image);
  const auto value = [&](Offset texel) { return Representable(own.format, pattern(texel)); };
  if (TakesUploads(trial, own)) {
    ClientPixels pixels(trial.random(), own.format->transfer(), own.extent);
    pixels.Set(value);
    trial.Upload(image, {{}, own.extent}, pixels.source());
    return;
  }
  for (int32_t layer = 0; layer < own.extent.depth; ++layer) {
    Rect area = AreaOf(image);
    for (int patch = 0; patch < 4; ++patch) {
      Clear(trial, {image, layer}, area, value({area.x, area.y, layer}));
      area = RandomRect(trial.random(), own);
    }
  }
}

void PaintAll(Trial& trial, Twin& twin) {
  for (const auto& [index, own] : twin.images) {
    const ImageRef image = twin.Level(index.second, index.first);
    const Format format = own.format;
    if (TakesUploads(trial, own)) {
      UploadRandom(trial, image, {{}, own.extent});
    } else {
      Paint(trial, image, [&](Offset /*texel*/) { return RandomValue(trial.random(), format); });
    }
  }
}

Texel ClearValue(Format format, Texel value) {
  if (format->is_integer_color()) return value;
  for (double& component : value) component = static_cast<float>(component);
  return value;
}

void Clear(Trial& trial, const Plane& plane, const Rect& area, const Texel& value) {
  const Format format = ImageOf(plane.image).format;
  const ColorTarget target = {plane};
  FillRequest request = {.area = area};
  if (format->is_color()) {
    request.color_targets = {&target, 1};
    request.color = ClearValue(format, value);
  }
  if (format->layout.depth != 0) {
    request.depth_target = plane;
    request.depth = static_cast<float>(value[kDepthChannel]);
  }
  if (format->layout.stencil != 0) {
    request.stencil_target = plane;
    request.stencil = static_cast<uint32_t>(value[kStencilChannel]);
    request.stencil_mask = UINT8_MAX;
  }
  trial.Fill(request);
}

}  // namespace texgate::kit
