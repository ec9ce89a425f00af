// A render pass over one layer of a region.
#ifndef TEXGATE_BACKENDS_VULKAN_PASS_H_
#define TEXGATE_BACKENDS_VULKAN_PASS_H_

#include "backends/vulkan/commands.h"
#include "backends/vulkan/pipelines.h"

namespace texgate::vulkan {

class Pass {
 public:
  // `format` is that in which the target is viewed: by default, its image's.
  Pass(Commands& commands, Pipelines& pipelines, const Region& target,
       VkFormat format = VK_FORMAT_UNDEFINED);

  void Clear(VkImageAspectFlags aspect, const VkClearValue& value);
  // For the draws that follow.
  void SetStencil(uint32_t value, uint32_t mask);
  void SetBlendColor(const std::array<float, 4>& color);
  void Draw(const DrawState& state, const Inputs& inputs);
  void End();

 private:
  Commands& commands_;
  Pipelines& pipelines_;
  Attachment attachment_;
  VkRect2D area_;
};

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_PASS_H_
