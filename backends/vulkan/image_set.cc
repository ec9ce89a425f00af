#include "backends/vulkan/image_set.h"

#include <algorithm>
#include <cstring>

#include "backends/common/regions.h"
#include "backends/vulkan/blocks.h"

namespace texgate::vulkan {
namespace {

ImageShape ShapeOf(const Gpu& gpu, TextureType type, const Image& image) {
  const StoredFormat& format = gpu.formats.Of(image.format);
  if (!format) Check(VK_ERROR_FORMAT_NOT_SUPPORTED);
  return {.format = &format,
          .extent = image.extent,
          .samples = std::max<int32_t>(image.samples, 1),
          .volume = type == TextureType::k3D,
          .cube = type == TextureType::kCubeMapArray};
}

std::shared_ptr<DeviceImage> NewHome(Gpu& gpu, const ImageShape& shape) {
  Commands commands(gpu.device);
  std::shared_ptr<DeviceImage> home = commands.NewImage(shape);
  commands.Submit();
  return home;
}

void Initialize(Commands& commands, const TexelImage& image) {
  const StoredFormat& stored = image.stored();
  const Region region = image.whole();
  if (stored.block.bytes != 0) {
    const ByteCount bytes = ImageBytes(image.image.format, image.image.extent);
    const Staging staging = commands.NewStaging(bytes);
    FillWithZeroBlocks(image.layout(), {staging.data, bytes.size()});
    commands.Upload(staging, 0, region, stored.aspects);
    return;
  }
  VkClearValue value = {.depthStencil = {1, 0}};
  if (stored.is_color()) std::memcpy(&value, stored.padding.data(), sizeof value);
  commands.Clear(region, value);
}

}  // namespace

bool ImageSet::Has(const MipChain& chain) const {
  bool all = true;
  ForEachImage(chain, [&](ImageIndex index) {
    const auto found = images_.find({index.face, index.level});
    all = all && found != images_.end() && found->second.image == chain.Level(index.level);
  });
  return all;
}

ImageSet::Images ImageSet::NewImage(Gpu& gpu, ImageIndex index, const Image& image) const {
  return {{{index.face, index.level}, {image, NewHome(gpu, ShapeOf(gpu, type_, image))}}};
}

ImageSet::Images ImageSet::NewChain(Gpu& gpu, const MipChain& chain) {
  ImageShape shape = ShapeOf(gpu, chain.type, chain.base);
  shape.levels = chain.last_level - chain.base_level + 1;
  if (chain.type == TextureType::kCubeMap) {
    shape.extent.depth = kCubeFaces;
    shape.cube = true;
  }
  const std::shared_ptr<DeviceImage> home = NewHome(gpu, shape);
  Images images;
  ForEachImage(chain, [&](ImageIndex index) {
    images[{index.face, index.level}] = {chain.Level(index.level), home,
                                         index.level - chain.base_level, index.face};
  });
  return images;
}

void ImageSet::Replace(Images images) {
  for (const auto& [key, image] : images) images_.erase(key);
  images_.merge(images);
}

// A VkImage's levels and layers never change their meaning, so sharing one is enough.
bool ImageSet::IsAssembled(const MipChain& chain) {
  const DeviceImage* const home = at({0, chain.base_level}).home.get();
  bool shared = true;
  ForEachImage(chain, [&](ImageIndex index) { shared = shared && at(index).home.get() == home; });
  return shared;
}

Region ImageSet::Assemble(Gpu& gpu, const MipChain& chain) {
  if (!IsAssembled(chain)) {
    const Images places = NewChain(gpu, chain);
    Commands commands(gpu.device);
    for (const auto& [key, place] : places) {
      const TexelImage& image = images_.at(key);
      if (!image.blank) commands.Copy(image.whole(), place.whole());
    }
    commands.Submit();
    for (const auto& [key, place] : places) {
      TexelImage& image = images_.at(key);
      image.home = place.home;
      image.level = place.level;
      image.first_layer = place.first_layer;
    }
  }
  ForEachImage(chain, [&](ImageIndex index) { Ready(gpu, at(index)); });
  const TexelImage& base = at({0, chain.base_level});
  return WholeLevel(*base.home, base.level);
}

TexelImage& Ready(Gpu& gpu, TexelImage& image) {
  if (!image.blank) return image;
  Commands commands(gpu.device);
  Initialize(commands, image);
  commands.Submit();
  image.blank = false;
  return image;
}

std::vector<Part> ReadyLayers(Gpu& gpu, const Plane& planes, const Rect& area) {
  std::vector<Part> parts;
  for (const Plane& plane : SplitLayers(ImageSet::Of(*planes.image.storage).type(), planes)) {
    parts.push_back({&Ready(gpu, ImageOf(plane.image)), BoxOf(plane, area)});
  }
  return parts;
}

}  // namespace texgate::vulkan
