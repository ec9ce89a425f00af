// Vulkan's functions, found at run time, and how their failures travel.
#ifndef TEXGATE_BACKENDS_VULKAN_FUNCTIONS_H_
#define TEXGATE_BACKENDS_VULKAN_FUNCTIONS_H_

#define VK_NO_PROTOTYPES
#include <vulkan/vulkan_core.h>

#include <string>

#include "core/backend.h"

// clang-format off
#define TEXGATE_VULKAN_FUNCTIONS(X) \
  X(AllocateCommandBuffers) X(AllocateDescriptorSets) X(AllocateMemory) X(BeginCommandBuffer) \
  X(BindBufferMemory) X(BindImageMemory) X(CmdBeginRenderPass) X(CmdBindDescriptorSets) \
  X(CmdBindPipeline) X(CmdClearAttachments) X(CmdClearColorImage) X(CmdClearDepthStencilImage) \
  X(CmdCopyBufferToImage) X(CmdCopyImage) X(CmdCopyImageToBuffer) X(CmdDispatch) X(CmdDraw) \
  X(CmdEndRenderPass) X(CmdPipelineBarrier) X(CmdPushConstants) X(CmdResolveImage) \
  X(CmdSetBlendConstants) X(CmdSetScissor) X(CmdSetStencilReference) X(CmdSetStencilWriteMask) \
  X(CmdSetViewport) X(CreateBuffer) X(CreateCommandPool) X(CreateComputePipelines) \
  X(CreateDescriptorPool) X(CreateDescriptorSetLayout) X(CreateDevice) X(CreateFramebuffer) \
  X(CreateGraphicsPipelines) X(CreateImage) X(CreateImageView) X(CreatePipelineLayout) \
  X(CreateRenderPass) X(CreateSampler) X(CreateShaderModule) X(DestroyBuffer) \
  X(DestroyCommandPool) X(DestroyDescriptorPool) X(DestroyDescriptorSetLayout) X(DestroyDevice) \
  X(DestroyFramebuffer) X(DestroyImage) X(DestroyImageView) X(DestroyPipeline) \
  X(DestroyPipelineLayout) X(DestroyRenderPass) X(DestroySampler) X(DestroyShaderModule) \
  X(DeviceWaitIdle) X(EndCommandBuffer) X(EnumerateDeviceExtensionProperties) \
  X(EnumeratePhysicalDevices) X(FreeMemory) X(GetBufferMemoryRequirements) X(GetDeviceQueue) \
  X(GetImageMemoryRequirements) X(GetPhysicalDeviceFeatures2) \
  X(GetPhysicalDeviceFormatProperties) X(GetPhysicalDeviceImageFormatProperties) \
  X(GetPhysicalDeviceMemoryProperties) X(GetPhysicalDeviceProperties) \
  X(GetPhysicalDeviceProperties2) X(GetPhysicalDeviceQueueFamilyProperties) X(MapMemory) \
  X(QueueSubmit) X(QueueWaitIdle) X(UpdateDescriptorSets)
// clang-format on

namespace texgate::vulkan {

struct Functions {
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name.
#define TEXGATE_DECLARE(name) PFN_vk##name name = nullptr;
  TEXGATE_VULKAN_FUNCTIONS(TEXGATE_DECLARE)
#undef TEXGATE_DECLARE
};

// Both are thrown inside the backend and caught at its edge: one ends an operation, and the other
// the search for a device.
struct Failure {
  Status status;
};
struct Unavailable {
  std::string reason;
};

inline void Check(Status status) {
  if (status.failed()) throw Failure{status};
}

// Valid calls fail in no other way than by losing the device or running out of something.
inline void Check(VkResult result) {
  if (result >= VK_SUCCESS) return;
  Check(result == VK_ERROR_DEVICE_LOST ? Status::DeviceLost() : Status::OutOfMemory(0, 0));
}

// For sizes and positions, which Vulkan wants unsigned.
constexpr uint32_t Unsigned(int32_t value) { return static_cast<uint32_t>(value); }

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_FUNCTIONS_H_
