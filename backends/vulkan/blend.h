// GL's blend state in Vulkan's terms, for the blend unit and for shaders/blend.frag.
#ifndef TEXGATE_BACKENDS_VULKAN_BLEND_H_
#define TEXGATE_BACKENDS_VULKAN_BLEND_H_

#include <cstdint>

#include "backends/vulkan/functions.h"
#include "core/blend_state.h"

namespace texgate::vulkan {

// With no alpha in the target, factors that would read it take it to be 1.
VkPipelineColorBlendAttachmentState TranslateBlend(const BlendState& state, const ColorMask& mask,
                                                   bool has_alpha);

// The place of an equation in ES 3.2's tables 15.3 and 15.4, from 1; or 0 if it is not advanced.
uint32_t AdvancedEquation(GLenum equation);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_BLEND_H_
