#include "backends/vulkan/sampler.h"

#include <algorithm>
#include <cmath>

#include "backends/common/border.h"
#include "backends/common/lookup.h"
#include "formats/codecs/pixel_codec.h"

namespace texgate::vulkan {
namespace {

VkSamplerAddressMode AddressMode(GLenum wrap) {
  switch (wrap) {
    case GL_REPEAT:
      return VK_SAMPLER_ADDRESS_MODE_REPEAT;
    case GL_MIRRORED_REPEAT:
      return VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT;
    case GL_CLAMP_TO_BORDER:
      return VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER;
    case GL_MIRROR_CLAMP_TO_EDGE_EXT:
      return VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE;
    default:
      return VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
  }
}

// Each component goes to the channel from which the format's swizzle takes it.
VkClearColorValue BorderOf(const SampleRequest& request, const StoredFormat& stored) {
  Texel border = BorderTexel(*request.levels.base.format, request.sampler.border_color);
  if (LooksUpStencil(request)) border[0] = border[kStencilChannel];
  VkClearColorValue value = {};
  for (size_t i = 0; i < border.size(); ++i) {
    const uint32_t channel = stored.swizzle[i];
    if (channel >= kSwizzleZero) continue;
    if (LooksUpIntegers(request)) {
      value.uint32[channel] = static_cast<uint32_t>(static_cast<int64_t>(border[i]));
    } else {
      value.float32[channel] = static_cast<float>(border[i]);
    }
  }
  return value;
}

}  // namespace

Filtering FilteringOf(const SampleRequest& request) {
  const double lod = ClampedLod(request);
  const GLenum filter = lod <= 0 ? request.sampler.mag_filter : request.sampler.min_filter;
  Filtering filtering = {.linear = IsLinearWithinLevel(filter)};
  if (lod <= 0 || !request.sampler.uses_mipmaps()) return filtering;
  filtering.between_levels =
      filter == GL_NEAREST_MIPMAP_LINEAR || filter == GL_LINEAR_MIPMAP_LINEAR;
  const double steps = std::min<double>(lod, request.levels.last_level - request.levels.base_level);
  // On a level, a device might still weigh in the next, which may lie beyond the range.
  if (steps == std::floor(steps)) filtering.between_levels = false;
  // Halfway between two levels GL takes the first, and Vulkan either.
  filtering.lod = static_cast<float>(filtering.between_levels ? steps : std::ceil(steps + 0.5) - 1);
  return filtering;
}

bool LooksUpStencil(const SampleRequest& request) {
  const Layout& layout = request.levels.base.format->layout;
  return layout.stencil != 0 && (request.stencil || layout.depth == 0);
}

bool LooksUpIntegers(const SampleRequest& request) {
  return LooksUpStencil(request) || request.levels.base.format->is_integer_color();
}

VkSampler NewSampler(Commands& commands, const SampleRequest& request, const StoredFormat& stored,
                     VkFormat format) {
  const SamplerState& state = request.sampler;
  const Filtering filtering = FilteringOf(request);
  const VkFilter filter = filtering.linear ? VK_FILTER_LINEAR : VK_FILTER_NEAREST;
  static_assert(GL_ALWAYS - GL_NEVER == VK_COMPARE_OP_ALWAYS, "both list them in one order");
  VkSamplerCreateInfo info = {.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
                              .magFilter = filter,
                              .minFilter = filter,
                              .mipmapMode = filtering.between_levels
                                                ? VK_SAMPLER_MIPMAP_MODE_LINEAR
                                                : VK_SAMPLER_MIPMAP_MODE_NEAREST,
                              .addressModeU = AddressMode(state.wrap_s),
                              .addressModeV = AddressMode(state.wrap_t),
                              .addressModeW = AddressMode(state.wrap_r),
                              .compareEnable = request.reference.has_value(),
                              .compareOp = static_cast<VkCompareOp>(state.compare_func - GL_NEVER),
                              .maxLod = VK_LOD_CLAMP_NONE};
  // Shadow lookups of arrays and cubes cannot name a level of detail, so their sampler does.
  if (request.reference) info.minLod = info.maxLod = filtering.lod;
  const VkSamplerCustomBorderColorCreateInfoEXT border = {
      .sType = VK_STRUCTURE_TYPE_SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT,
      .customBorderColor = BorderOf(request, stored),
      .format = format};
  if (state.wrap_s == GL_CLAMP_TO_BORDER || state.wrap_t == GL_CLAMP_TO_BORDER ||
      state.wrap_r == GL_CLAMP_TO_BORDER) {
    info.pNext = &border;
    info.borderColor = LooksUpIntegers(request) ? VK_BORDER_COLOR_INT_CUSTOM_EXT
                                                : VK_BORDER_COLOR_FLOAT_CUSTOM_EXT;
  }
  return commands.Keep(
      commands.device().Make(commands.vk().CreateSampler, commands.vk().DestroySampler, info));
}

}  // namespace texgate::vulkan
