// Pipelines and render passes, made when first needed. All pipelines share one layout: an image, a
// buffer and push constants.
#ifndef TEXGATE_BACKENDS_VULKAN_PIPELINES_H_
#define TEXGATE_BACKENDS_VULKAN_PIPELINES_H_

#include <array>
#include <map>
#include <span>
#include <string>
#include <tuple>
#include <utility>

#include "backends/vulkan/commands.h"

namespace texgate::vulkan {

// How a draw writes its one attachment. Every draw covers the render area.
struct DrawState {
  std::string shader;
  VkImageAspectFlags aspect = VK_IMAGE_ASPECT_COLOR_BIT;
  VkPipelineColorBlendAttachmentState blend = {.colorWriteMask = 0xF};
};

struct Inputs {
  VkImageView image = VK_NULL_HANDLE;
  VkSampler sampler = VK_NULL_HANDLE;  // If null, one that serves texelFetch.
  VkBuffer buffer = VK_NULL_HANDLE;
  std::span<const std::byte> constants = {};
};

inline constexpr uint32_t kMostConstantBytes = 128;

template <typename Constants>
std::span<const std::byte> BytesOf(const Constants& constants) {
  static_assert(sizeof constants <= kMostConstantBytes);
  return std::as_bytes(std::span(&constants, 1));
}

struct Attachment {
  VkFormat format = VK_FORMAT_UNDEFINED;
  int32_t samples = 1;
  bool color = true;
};

class Pipelines {
 public:
  explicit Pipelines(const Device& device);

  VkRenderPass RenderPass(const Attachment& attachment);
  void BindDraw(Commands& commands, const Attachment& attachment, const DrawState& state,
                const Inputs& inputs);
  void Dispatch(Commands& commands, const std::string& shader, const Inputs& inputs);

  // Bounds the cache. No commands may be waiting.
  void Trim();

 private:
  using BlendWords = std::array<uint32_t, sizeof(VkPipelineColorBlendAttachmentState) / 4>;
  using Key = std::tuple<std::string, VkImageAspectFlags, BlendWords, VkFormat, int32_t>;

  Owned<VkShaderModule> Module(const std::string& name) const;
  Owned<VkPipeline> MakeDraw(const Attachment& attachment, const DrawState& state);
  void Bind(Commands& commands, VkPipelineBindPoint point, VkPipeline pipeline,
            const Inputs& inputs) const;

  const Device& device_;
  Owned<VkSampler> nearest_;
  Owned<VkDescriptorSetLayout> set_layout_;
  Owned<VkPipelineLayout> layout_;
  std::map<std::pair<VkFormat, int32_t>, Owned<VkRenderPass>> render_passes_;
  std::map<Key, Owned<VkPipeline>> draws_;
  std::map<std::string, Owned<VkPipeline>> dispatches_;
};

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_PIPELINES_H_
