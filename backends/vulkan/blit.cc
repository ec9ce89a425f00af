#include "backends/vulkan/blit.h"

#include <vector>

#include "backends/common/blit_axis.h"
#include "backends/common/regions.h"
#include "backends/vulkan/resample.h"

namespace texgate::vulkan {
namespace {

Packing PackingOf(const TexelImage& image, bool convert_srgb) {
  return PackingOf(image.stored(), image.layout(), convert_srgb);
}

// `translation` says that the footprints are one to one.
void CopyColor(Gpu& gpu, Commands& commands, const Part& source, const Part& target,
               const Footprints& footprints, bool translation, bool convert_srgb) {
  const Packing from = PackingOf(*source.image, convert_srgb);
  const Packing to = PackingOf(*target.image, convert_srgb);
  Region region = source.region();
  if (!translation || from != to || region.format().image != target.image->stored().image ||
      target.region().shape().samples > 1) {
    ResampleColor(gpu, commands, region, from, target.region(), to, footprints);
    return;
  }
  if (source.image == target.image) region = commands.Snapshot(region);
  // Only a flat image can be resolved into.
  if (target.region().shape().volume) region = Resolved(gpu, commands, region);
  commands.Copy(region, target.region());
}

std::vector<AxisTaps> TapsOf(const Axis& axis) {
  const int32_t corner = axis.SourceRange().first;
  std::vector<AxisTaps> all;
  for (int32_t i = 0; i < axis.length(); ++i) {
    const auto [first, second, weight] = axis.at(axis.start() + i);
    AxisTaps taps = {{first - corner, second - corner}};
    if (first != second) {
      taps.count = 2;
      taps.weights = {static_cast<float>(1 - weight), static_cast<float>(weight)};
    }
    all.push_back(taps);
  }
  return all;
}

// A depth of 24 bits may not survive being a float in a shader, so its bits travel as a colour.
void BlitDepthBits(Gpu& gpu, Commands& commands, const Region& source, const Region& target,
                   const Footprints& footprints) {
  const Format words = Format::Sized(GL_R32UI);
  const StoredFormat& stored = gpu.formats.Of(words);
  const auto new_words = [&](const Region& like) {
    return WholeLevel(*commands.NewImage({.format = &stored, .extent = like.box.extent}));
  };
  const auto move = [&](const Region& from, VkImageAspectFlags from_aspect, const Region& to,
                        VkImageAspectFlags to_aspect) {
    const Staging staging = commands.NewStaging(ImageBytes(words, from.box.extent));
    commands.Download(from, from_aspect, staging, 0);
    commands.Upload(staging, 0, to, to_aspect);
  };
  const Region before = new_words(source);
  const Region after = new_words(target);
  const Packing packing = PackingOf(stored, words->layout, false);
  move(source, VK_IMAGE_ASPECT_DEPTH_BIT, before, stored.aspects);
  ResampleColor(gpu, commands, before, packing, after, packing, footprints);
  move(after, stored.aspects, target, VK_IMAGE_ASPECT_DEPTH_BIT);
}

bool HasCopyableDepth24(const Region& region) {
  return region.shape().samples == 1 && region.format().texel_bytes == 4 &&
         !region.format().float_depth;
}

}  // namespace

void CopyTexels(Gpu& gpu, TexelImage& image, const CopyRegion& region) {
  const Part source = ReadyLayers(gpu, region.source, region.area)[0];
  const Part target = {&Ready(gpu, image), {region.destination, source.box.extent}};
  Commands commands(gpu.device);
  CopyColor(gpu, commands, source, target, OneToOne(source.box.extent), true, false);
  commands.Submit();
}

void BlitPlanes(Gpu& gpu, const BlitRequest& request) {
  const Axis columns = BlitColumns(request);
  const Axis rows = BlitRows(request);
  if (columns.length() == 0 || rows.length() == 0) return;
  const auto [left, right] = columns.SourceRange();
  const auto [bottom, top] = rows.SourceRange();
  const Footprints footprints = {TapsOf(columns), TapsOf(rows), {AxisTaps()}};
  const auto source = [&, area = Rect{left, bottom, right - left + 1, top - bottom + 1}](
                          const BlitRequest::Pair& pair) {
    return ReadyLayers(gpu, pair.source, area)[0];
  };
  const auto target = [&](const BlitRequest::Pair& pair) {
    return ReadyLayers(gpu, pair.destination,
                       {columns.start(), rows.start(), columns.length(), rows.length()})[0];
  };

  Commands commands(gpu.device);
  for (const BlitRequest::Pair& pair : request.colors) {
    CopyColor(gpu, commands, source(pair), target(pair), footprints,
              columns.is_translation() && rows.is_translation(), true);
  }
  const auto blit_aspect = [&](const BlitRequest::Pair& pair, VkImageAspectFlags aspect) {
    const Region from = source(pair).region();
    const Region to = target(pair).region();
    if (aspect == VK_IMAGE_ASPECT_DEPTH_BIT && HasCopyableDepth24(from) && HasCopyableDepth24(to)) {
      BlitDepthBits(gpu, commands, from, to, footprints);
    } else {
      ResampleAspect(gpu, commands, from, aspect, to, footprints);
    }
  };
  if (request.depth) blit_aspect(*request.depth, VK_IMAGE_ASPECT_DEPTH_BIT);
  if (request.stencil) blit_aspect(*request.stencil, VK_IMAGE_ASPECT_STENCIL_BIT);
  commands.Submit();
}

}  // namespace texgate::vulkan
