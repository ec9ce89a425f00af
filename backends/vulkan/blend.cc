#include "backends/vulkan/blend.h"

#include <algorithm>
#include <array>

namespace texgate::vulkan {
namespace {

// In the order of VkBlendFactor, VkBlendOp and shaders/advanced_blend.glsl.
constexpr auto kFactors = std::to_array<GLenum>(
    {GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR,
     GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, GL_CONSTANT_COLOR,
     GL_ONE_MINUS_CONSTANT_COLOR, GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA,
     GL_SRC_ALPHA_SATURATE});
constexpr auto kEquations = std::to_array<GLenum>(
    {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX});
constexpr auto kAdvanced = std::to_array<GLenum>(
    {GL_NONE, GL_MULTIPLY, GL_SCREEN, GL_OVERLAY, GL_DARKEN, GL_LIGHTEN, GL_COLORDODGE,
     GL_COLORBURN, GL_HARDLIGHT, GL_SOFTLIGHT, GL_DIFFERENCE, GL_EXCLUSION, GL_HSL_HUE,
     GL_HSL_SATURATION, GL_HSL_COLOR, GL_HSL_LUMINOSITY});

// 0 if the token is not there.
uint32_t IndexIn(std::span<const GLenum> table, GLenum token) {
  const auto found = std::find(table.begin(), table.end(), token);
  return found == table.end() ? 0 : static_cast<uint32_t>(found - table.begin());
}

GLenum WithOpaqueTarget(GLenum factor) {
  if (factor == GL_DST_ALPHA) return GL_ONE;
  return factor == GL_ONE_MINUS_DST_ALPHA || factor == GL_SRC_ALPHA_SATURATE ? GL_ZERO : factor;
}

}  // namespace

VkPipelineColorBlendAttachmentState TranslateBlend(const BlendState& state, const ColorMask& mask,
                                                   bool has_alpha) {
  const auto factor = [&](GLenum name) {
    return static_cast<VkBlendFactor>(IndexIn(kFactors, has_alpha ? name : WithOpaqueTarget(name)));
  };
  const auto equation = [](GLenum name) {
    return static_cast<VkBlendOp>(IndexIn(kEquations, name));
  };
  VkColorComponentFlags channels = 0;
  for (size_t i = 0; i < (has_alpha ? 4 : 3); ++i) channels |= mask[i] ? 1U << i : 0U;
  return {VK_TRUE,
          factor(state.source_rgb),
          factor(state.destination_rgb),
          equation(state.equation_rgb),
          factor(state.source_alpha),
          factor(state.destination_alpha),
          equation(state.equation_alpha),
          channels};
}

uint32_t AdvancedEquation(GLenum equation) { return IndexIn(kAdvanced, equation); }

}  // namespace texgate::vulkan
