#include "backends/vulkan/resample.h"

#include <algorithm>
#include <cstring>

#include "backends/vulkan/pass.h"

namespace texgate::vulkan {
namespace {

// shaders/taps.glsl.
struct Constants {
  Packing from = {};
  Packing to = {};
  std::array<int32_t, 2> source_corner = {};
  std::array<int32_t, 2> target_corner = {};
  int32_t first_row = 0;
  int32_t layer = 0;  // Both index the table of taps.
  uint32_t same_packing = 0;
  uint32_t stencil_bit = 0;
};

bool ShareLayers(const Region& a, const Region& b) {
  return a.image == b.image && a.level == b.level &&
         a.box.offset.z < b.box.offset.z + b.box.extent.depth &&
         b.box.offset.z < a.box.offset.z + a.box.extent.depth;
}

Fetchable FetchableAspect(Commands& commands, Region source, VkImageAspectFlags aspect,
                          const Region& target) {
  // Shaders take arrays, and cannot read what they write.
  if (source.shape().volume || ShareLayers(source, target)) source = commands.Snapshot(source);
  return {commands.NewView(source, {.format = source.format().image, .aspects = aspect}),
          {source.box.offset.x, source.box.offset.y}};
}

// Calls `draw` in a pass over each layer of the target. It may change the constants.
template <typename Draw>
void DrawLayers(Gpu& gpu, Commands& commands, const Fetchable& source, const Region& target,
                const Footprints& footprints, Constants& constants, const Draw& draw) {
  std::vector<AxisTaps> taps;
  for (const std::vector<AxisTaps>& axis : footprints)
    taps.insert(taps.end(), axis.begin(), axis.end());
  const std::span<const std::byte> bytes = std::as_bytes(std::span(taps));
  const Staging table = commands.NewStaging(std::ssize(bytes));
  std::memcpy(table.data, bytes.data(), bytes.size());

  const auto [width, height, depth] = target.box.extent;
  constants.source_corner = source.corner;
  constants.target_corner = {target.box.offset.x, target.box.offset.y};
  constants.first_row = width;
  for (int32_t layer = 0; layer < depth; ++layer) {
    constants.layer = width + height + layer;
    Pass pass(commands, gpu.pipelines, target.Layer(layer));
    draw(pass,
         Inputs{.image = source.view, .buffer = table.handle, .constants = BytesOf(constants)});
    pass.End();
  }
}

}  // namespace

Footprints OneToOne(Extent extent) {
  Footprints footprints;
  const std::array sizes = {extent.width, extent.height, extent.depth};
  for (size_t axis = 0; axis < sizes.size(); ++axis) {
    for (int32_t i = 0; i < sizes[axis]; ++i) footprints[axis].push_back({{i}});
  }
  return footprints;
}

Fetchable FetchableColor(Gpu& gpu, Commands& commands, const Region& source, const Region& target) {
  return FetchableAspect(commands, Resolved(gpu, commands, source), VK_IMAGE_ASPECT_COLOR_BIT,
                         target);
}

void ResampleColor(Gpu& gpu, Commands& commands, const Region& source, const Packing& from,
                   const Region& target, const Packing& to, const Footprints& footprints) {
  Constants constants = {.from = from, .to = to, .same_packing = from == to};
  DrawLayers(gpu, commands, FetchableColor(gpu, commands, source, target), target, footprints,
             constants, [](Pass& pass, const Inputs& inputs) { pass.Draw({"resample"}, inputs); });
}

void ResampleAspect(Gpu& gpu, Commands& commands, const Region& source, VkImageAspectFlags aspect,
                    const Region& target, const Footprints& footprints) {
  const std::string suffix = source.shape().samples > 1 ? "_multisample" : "";
  Constants constants;
  const auto draw = [&](Pass& pass, const Inputs& inputs) {
    if (target.format().is_color()) {
      pass.Draw({"depth_as_color"}, inputs);
    } else if (aspect == VK_IMAGE_ASPECT_DEPTH_BIT) {
      pass.Draw({"depth" + suffix, aspect}, inputs);
    } else {
      // A shader cannot write stencil, but it can discard: each bit takes a draw.
      pass.Clear(aspect, {});
      for (constants.stencil_bit = 1; constants.stencil_bit <= 0x80; constants.stencil_bit *= 2) {
        pass.SetStencil(0xFF, constants.stencil_bit);
        pass.Draw({"stencil" + suffix, aspect}, inputs);
      }
    }
  };
  DrawLayers(gpu, commands, FetchableAspect(commands, source, aspect, target), target, footprints,
             constants, draw);
}

Region Resolved(Gpu& gpu, Commands& commands, const Region& region) {
  if (region.shape().samples == 1) return region;
  const Region resolved = commands.NewImageLike(region, 1);
  if (region.format().is_color()) commands.Copy(region, resolved);
  for (const VkImageAspectFlags aspect : {VK_IMAGE_ASPECT_DEPTH_BIT, VK_IMAGE_ASPECT_STENCIL_BIT}) {
    if ((region.format().aspects & aspect) == 0) continue;
    ResampleAspect(gpu, commands, region, aspect, resolved, OneToOne(region.box.extent));
  }
  return resolved;
}

}  // namespace texgate::vulkan
