#include "backends/vulkan/fill.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

#include "backends/vulkan/blend.h"
#include "backends/vulkan/image_set.h"
#include "backends/vulkan/pass.h"
#include "backends/vulkan/resample.h"
#include "backends/vulkan/staged_texels.h"
#include "formats/codecs/fixed_point.h"
#include "formats/codecs/srgb.h"

namespace texgate::vulkan {
namespace {

constexpr ColorMask kEveryChannel = {true, true, true, true};
using Color = std::array<float, 4>;

// shaders/masked.frag.
struct MaskedConstants {
  TexelBits value;
  TexelBits mask;
  std::array<int32_t, 2> shift = {};  // From a fragment to its texel in the copy of the target.
};

// shaders/blend.frag.
struct BlendConstants {
  Packing packing;
  Color source;
  Color constant;
  TexelBits mask;
  std::array<int32_t, 2> shift;
  uint32_t advanced;
  uint32_t unused;
  VkPipelineColorBlendAttachmentState state;
};

// Clamped as blending into that type clamps it.
template <typename Number>
Color Operand(const std::array<Number, 4>& color, ComponentType type) {
  constexpr double kLargest = std::numeric_limits<float>::max();
  Color result = {};
  std::transform(color.begin(), color.end(), result.begin(), [&](double value) {
    if (type != ComponentType::kFloat)
      return static_cast<float>(Saturate(value, type == ComponentType::kSnorm ? -1 : 0));
    return static_cast<float>(std::isfinite(value) ? std::clamp(value, -kLargest, kLargest)
                                                   : value);
  });
  return result;
}

// Fills one layer of a target.
class Filler {
 public:
  Filler(Gpu& gpu, Commands& commands, const Part& target)
      : gpu_(gpu),
        commands_(commands),
        region_(target.region()),
        layout_(target.image->layout()),
        stored_(region_.format()) {}

  void FillColor(const ColorTarget& target, const Texel& color) {
    const TexelBits mask = BitsOf(stored_, target.mask);
    if (mask == TexelBits{}) return;
    const bool blends = target.blend != nullptr && !IsInteger(layout_.type);
    // Masking bits cannot keep a channel whose exponent changes, so its value is encoded again.
    const bool masks_values = PixelCodec(stored_.pixels).shared_exponent() &&
                              !(target.mask[0] && target.mask[1] && target.mask[2]);
    if (blends && stored_.blend_unit && AdvancedEquation(target.blend->equation_rgb) == 0) {
      BlendInUnit(*target.blend, target.mask, color);
    } else if (blends || masks_values) {
      BlendInShader(blends ? *target.blend : BlendState(), target.mask, color);
    } else {
      Replace(Encode(stored_, layout_.srgb ? LinearToSrgb(color) : color), mask);
    }
  }

  void FillDepth(double depth) {
    Clear(VK_IMAGE_ASPECT_DEPTH_BIT, {.depthStencil = {LimitDepth(layout_, depth), 0}});
  }

  void FillStencil(uint32_t value, uint32_t mask) {
    if ((mask & 0xFF) == 0xFF) {
      Clear(VK_IMAGE_ASPECT_STENCIL_BIT, {.depthStencil = {0, value & 0xFF}});
      return;
    }
    Pass pass(commands_, gpu_.pipelines, region_);
    pass.SetStencil(value & 0xFF, mask & 0xFF);
    pass.Draw({"nothing", VK_IMAGE_ASPECT_STENCIL_BIT}, {});
    pass.End();
  }

 private:
  void Clear(VkImageAspectFlags aspect, const VkClearValue& value) {
    Pass pass(commands_, gpu_.pipelines, region_);
    pass.Clear(aspect, value);
    pass.End();
  }

  void Replace(const TexelBits& value, const TexelBits& mask) {
    if (mask != BitsOf(stored_, kEveryChannel)) {
      DrawOverCopy("masked", MaskedConstants{value, mask});
      return;
    }
    VkClearValue clear = {};
    std::memcpy(clear.color.uint32, value.data(), sizeof value);
    Clear(VK_IMAGE_ASPECT_COLOR_BIT, clear);
  }

  void BlendInUnit(const BlendState& state, const ColorMask& mask, const Texel& color) {
    const Color source = Operand(color, layout_.type);
    Pass pass(commands_, gpu_.pipelines, region_, stored_.view);
    pass.SetBlendColor(Operand(state.color, layout_.type));
    pass.Draw({.shader = "color", .blend = TranslateBlend(state, mask, layout_.color[3] != 0)},
              {.constants = BytesOf(source)});
    pass.End();
  }

  // The shader reads a missing alpha as 1, so its factors need no adjusting.
  void BlendInShader(const BlendState& state, const ColorMask& mask, const Texel& color) {
    const uint32_t advanced = AdvancedEquation(state.equation_rgb);
    DrawOverCopy(advanced != 0 ? "blend_advanced" : "blend",
                 BlendConstants{.packing = PackingOf(stored_, layout_, true),
                                .source = Operand(color, layout_.type),
                                .constant = Operand(state.color, layout_.type),
                                .mask = BitsOf(stored_, mask),
                                .advanced = advanced,
                                .state = TranslateBlend(state, mask, true)});
  }

  // The shader reads what the target held from a copy.
  template <typename Constants>
  void DrawOverCopy(const char* shader, Constants constants) {
    const Fetchable copy = FetchableColor(gpu_, commands_, region_, region_);
    constants.shift = {copy.corner[0] - region_.box.offset.x,
                       copy.corner[1] - region_.box.offset.y};
    Pass pass(commands_, gpu_.pipelines, region_);
    pass.Draw({shader}, {.image = copy.view, .constants = BytesOf(constants)});
    pass.End();
  }

  Gpu& gpu_;
  Commands& commands_;
  Region region_;
  const Layout& layout_;
  const StoredFormat& stored_;
};

}  // namespace

void FillTargets(Gpu& gpu, const FillRequest& request) {
  Commands commands(gpu.device);
  const auto for_each_layer = [&](const Plane& planes, const auto& fill) {
    for (const Part& part : ReadyLayers(gpu, planes, request.area))
      fill(Filler(gpu, commands, part));
  };
  for (const ColorTarget& target : request.color_targets) {
    for_each_layer(target.plane, [&](Filler filler) { filler.FillColor(target, request.color); });
  }
  if (request.depth_target) {
    for_each_layer(*request.depth_target, [&](Filler filler) { filler.FillDepth(request.depth); });
  }
  if (request.stencil_target) {
    for_each_layer(*request.stencil_target, [&](Filler filler) {
      filler.FillStencil(request.stencil, request.stencil_mask);
    });
  }
  commands.Submit();
}

}  // namespace texgate::vulkan
