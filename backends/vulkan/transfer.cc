#include "backends/vulkan/transfer.h"

#include <algorithm>
#include <cstring>
#include <vector>

#include "backends/common/regions.h"
#include "backends/vulkan/blocks.h"
#include "backends/vulkan/resample.h"
#include "backends/vulkan/staged_texels.h"

namespace texgate::vulkan {
namespace {

// Submits what `record` adds. An image that is written whole needs no initial contents.
template <typename Recorder>
void Write(Gpu& gpu, TexelImage& image, const Box& box, const Recorder& record) {
  if (box.extent != image.image.extent) Ready(gpu, image);
  Commands commands(gpu.device);
  record(commands);
  commands.Submit();
  image.blank = false;
}

// The texels that some blocks cover from a corner. The image's edge may cut the last ones.
Extent CoveredExtent(const TexelImage& image, Offset corner, Extent blocks) {
  const Block& block = image.layout().block;
  return {std::min(blocks.width * block.width, image.image.extent.width - corner.x),
          std::min(blocks.height * block.height, image.image.extent.height - corner.y),
          blocks.depth};
}

void UploadBlocks(Gpu& gpu, TexelImage& image, Box box, const std::byte* blocks) {
  // RGTC and BPTC let a region end inside a block, which is replaced whole.
  box.extent = CoveredExtent(image, box.offset, BlocksOf(image.layout().block, box).extent);
  if (image.stored().decompressed) {
    ReserveBlocks(image);
    WriteBlocks(image, box, blocks);
    return;
  }
  Write(gpu, image, box, [&](Commands& commands) {
    const ByteCount bytes = ImageBytes(image.image.format, box.extent);
    const Staging staging = commands.NewStaging(bytes);
    std::memcpy(staging.data, blocks, bytes.size());
    commands.Upload(staging, 0, image.At(box), VK_IMAGE_ASPECT_COLOR_BIT);
  });
}

std::vector<std::byte> Compress(const TexelImage& image, const Box& box,
                                const PixelSource& pixels) {
  std::vector<std::byte> bytes(ImageBytes(image.image.format, box.extent).size());
  const PixelCodec codec(pixels.format);
  const Box blocks = BlocksOf(image.layout().block, box);
  std::byte* next = bytes.data();
  ForEachRow(blocks, [&](Offset block) {
    for (; block.x < blocks.offset.x + blocks.extent.width; ++block.x) {
      CompressBlock(image.layout(), codec, box, pixels, block, next);
      next += image.layout().block.bytes;
    }
  });
  return bytes;
}

// A buffer stands between the images, as blocks may be on the host and need not match in size.
void CopyBlocks(Commands& commands, const std::vector<Part>& sources,
                const std::vector<Part>& targets) {
  const ByteCount layer_bytes = ImageBytes(sources[0].image->image.format, sources[0].box.extent);
  const Staging staging = commands.NewStaging(layer_bytes * std::ssize(sources));
  for (size_t i = 0; i < sources.size(); ++i) {
    const auto& [image, box] = sources[i];
    if (image->stored().decompressed) {
      ReserveBlocks(*image);
      ReadBlocks(*image, box, staging.data + i * layer_bytes.size());
    } else {
      commands.Download(image->At(box), VK_IMAGE_ASPECT_COLOR_BIT, staging, i * layer_bytes.size());
    }
  }
  const bool to_host = targets[0].image->stored().decompressed;
  for (size_t i = 0; i < targets.size(); ++i) {
    if (to_host) {
      ReserveBlocks(*targets[i].image);
    } else {
      commands.Upload(staging, i * layer_bytes.size(), targets[i].region(),
                      VK_IMAGE_ASPECT_COLOR_BIT);
    }
  }
  commands.Submit();
  for (size_t i = 0; to_host && i < targets.size(); ++i)
    WriteBlocks(*targets[i].image, targets[i].box, staging.data + i * layer_bytes.size());
}

}  // namespace

void UploadTexels(Gpu& gpu, TexelImage& image, const Box& box, const RowSource& source) {
  Write(gpu, image, box, [&](Commands& commands) {
    StagedTexels staged(commands, image.stored(), image.layout(), box.extent);
    std::vector<Texel> texels(static_cast<size_t>(box.extent.width));
    size_t row = 0;
    ForEachRow(box, [&](Offset start) {
      source(start, texels);
      staged.Store(row++, texels);
    });
    staged.Upload(image.At(box));
  });
}

void UploadPixels(Gpu& gpu, TexelImage& image, const Box& box, const PixelSource& pixels) {
  if (image.image.format->compressed()) {
    const bool blocks = pixels.format == PixelFormat{};
    UploadBlocks(gpu, image, box, blocks ? pixels.data : Compress(image, box, pixels).data());
    return;
  }
  const PixelCodec codec(pixels.format);
  const auto locate = [&](Offset start) { return Locate(pixels, codec.pixel_bytes(), box, start); };
  if (!HoldsPixels(image.stored(), codec)) {
    UploadTexels(gpu, image, box,
                 [&](Offset start, std::span<Texel> row) { codec.Decode(locate(start), row); });
    return;
  }
  Write(gpu, image, box, [&](Commands& commands) {
    const StagedTexels staged(commands, image.stored(), image.layout(), box.extent);
    size_t row = 0;
    ForEachRow(box, [&](Offset start) { staged.StorePixels(row++, locate(start)); });
    staged.Upload(image.At(box));
  });
}

void ReadPixels(Gpu& gpu, TexelImage& image, const Box& box, const PixelDestination& pixels) {
  Ready(gpu, image);
  Commands commands(gpu.device);
  StagedTexels staged(commands, image.stored(), image.layout(), box.extent);
  staged.Download(Resolved(gpu, commands, image.At(box)));
  std::vector<Texel> texels(static_cast<size_t>(box.extent.width));
  commands.Submit();

  const PixelCodec codec(pixels.format);
  const bool verbatim = HoldsPixels(image.stored(), codec);
  size_t row = 0;
  ForEachRow(box, [&](Offset start) {
    std::byte* const destination = Locate(pixels, codec.pixel_bytes(), box, start);
    if (verbatim) {
      staged.LoadPixels(row++, destination);
    } else {
      staged.Load(row++, texels);
      codec.Encode(texels, destination);
    }
  });
}

void CopyBits(Gpu& gpu, const ImageCopy& copy) {
  const std::vector<Part> sources = ReadyLayers(gpu, copy.source, copy.area);
  const TexelImage& first_target = ImageOf(copy.destination.image);
  const Extent size =
      CoveredExtent(first_target, {copy.x, copy.y},
                    BlocksOf(sources[0].image->layout().block, sources[0].box).extent);
  const std::vector<Part> targets =
      ReadyLayers(gpu, copy.destination, {copy.x, copy.y, size.width, size.height});
  Commands commands(gpu.device);
  if (sources[0].image->image.format->compressed() || first_target.image.format->compressed()) {
    CopyBlocks(commands, sources, targets);
    return;
  }
  std::vector<Region> regions;
  regions.reserve(sources.size());
  for (const Part& source : sources) regions.push_back(source.region());
  if (copy.source.image.storage == copy.destination.image.storage) {
    Region all = regions[0];
    all.box.extent.depth = copy.source.layer_count;
    const Region snapshot = commands.NewImageLike(all, all.shape().samples);
    int32_t layer = 0;
    for (Region& region : regions) {
      commands.Copy(region, snapshot.Layer(layer));
      region = snapshot.Layer(layer++);
    }
  }
  for (size_t i = 0; i < regions.size(); ++i) commands.Copy(regions[i], targets[i].region());
  commands.Submit();
}

}  // namespace texgate::vulkan
