#include "backends/vulkan/mipmap.h"

#include <utility>
#include <vector>

#include "backends/common/shrink.h"
#include "backends/vulkan/resample.h"

namespace texgate::vulkan {
namespace {

std::vector<AxisTaps> TapsOf(const Shrink& shrink) {
  std::vector<AxisTaps> all;
  for (int32_t texel = 0; texel < shrink.to; ++texel) {
    const int32_t begin = shrink.Begin(texel);
    AxisTaps taps = {.count = shrink.End(texel) - begin};
    for (int32_t i = 0; i < taps.count; ++i) {
      taps.texels[Unsigned(i)] = begin + i;
      taps.weights[Unsigned(i)] = static_cast<float>(shrink.Weight(texel, begin + i));
    }
    all.push_back(taps);
  }
  return all;
}

void Reduce(Gpu& gpu, Commands& commands, const TexelImage& source, const TexelImage& target,
            bool decode_srgb) {
  const Extent from = source.image.extent;
  const Extent to = target.image.extent;
  const Packing packing = PackingOf(source.stored(), source.layout(), decode_srgb);
  ResampleColor(gpu, commands, source.whole(), packing, target.whole(), packing,
                {TapsOf({from.width, to.width}), TapsOf({from.height, to.height}),
                 TapsOf({from.depth, to.depth})});
}

}  // namespace

void MakeMipmaps(Gpu& gpu, ImageSet& images, const MipChain& chain, bool decode_srgb) {
  const int first_level = chain.base_level + 1;
  if (first_level > chain.last_level) return;
  const MipChain reduced = {chain.type, chain.Level(first_level), first_level, chain.last_level};
  // Levels that are there already are drawn to where they are, which keeps a chain assembled.
  ImageSet::Images fresh;
  if (!images.Has(reduced)) fresh = ImageSet::NewChain(gpu, reduced);
  const auto at = [&](ImageIndex index) -> TexelImage& {
    const auto found = fresh.find({index.face, index.level});
    return found != fresh.end() ? found->second : images.at(index);
  };
  for (int face = 0; face < FaceCount(chain.type); ++face) Ready(gpu, at({face, chain.base_level}));

  Commands commands(gpu.device);
  ForEachImage(reduced, [&](ImageIndex index) {
    Reduce(gpu, commands, at({index.face, index.level - 1}), at(index), decode_srgb);
  });
  commands.Submit();
  ForEachImage(reduced, [&](ImageIndex index) { at(index).blank = false; });
  images.Replace(std::move(fresh));
}

}  // namespace texgate::vulkan
