// One submission. Recording changes no image, so an operation that fails before Submit has done
// nothing. Each command sees all that those before it wrote.
#ifndef TEXGATE_BACKENDS_VULKAN_COMMANDS_H_
#define TEXGATE_BACKENDS_VULKAN_COMMANDS_H_

#include <cstddef>
#include <memory>
#include <vector>

#include "backends/vulkan/device.h"
#include "backends/vulkan/device_image.h"

namespace texgate::vulkan {

// A buffer that the host and the device both reach.
struct Staging {
  VkBuffer handle = VK_NULL_HANDLE;
  std::byte* data = nullptr;
};

struct View {
  VkImageViewType type = VK_IMAGE_VIEW_TYPE_2D_ARRAY;
  VkFormat format = VK_FORMAT_UNDEFINED;
  VkImageAspectFlags aspects = 0;
  VkImageUsageFlags usage = VK_IMAGE_USAGE_SAMPLED_BIT;
  int32_t levels = 1;
};

// What it returns lasts as long as it does.
class Commands {
 public:
  explicit Commands(const Device& device);

  const Device& device() const { return device_; }
  const Functions& vk() const { return device_.vk(); }
  VkCommandBuffer handle() const { return handle_; }

  template <typename Handle>
  Handle Keep(Owned<Handle> object) {
    const Handle handle = object.get();
    kept_.push_back(std::make_shared<Owned<Handle>>(std::move(object)));
    return handle;
  }

  std::shared_ptr<DeviceImage> NewImage(const ImageShape& shape);
  // A flat image of the format and size of the region, with undefined contents.
  Region NewImageLike(const Region& region, int32_t samples);
  Staging NewStaging(ByteCount bytes);
  VkImageView NewView(const Region& region, const View& view);

  // The region is whole layers, or a whole level of a volume.
  void Clear(const Region& target, const VkClearValue& value);
  // Texels in a buffer are tightly packed.
  void Upload(const Staging& source, size_t offset, const Region& target,
              VkImageAspectFlags aspect);
  void Download(const Region& source, VkImageAspectFlags aspect, const Staging& target,
                size_t offset);
  // Resolves a colour source if the target has a single sample. The regions share no layer.
  void Copy(const Region& source, const Region& target);
  // A copy that later commands cannot change.
  Region Snapshot(const Region& source);

  void Barrier();
  void Submit();

 private:
  void Transition(const DeviceImage& image, const VkImageSubresourceRange& range,
                  VkImageLayout from, VkImageLayout to);
  template <typename Recorder>
  void InLayout(const Region& region, VkImageLayout layout, const Recorder& record);

  const Device& device_;
  std::vector<std::shared_ptr<void>> kept_;
  Owned<VkCommandPool> pool_;
  VkCommandBuffer handle_ = VK_NULL_HANDLE;
};

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_COMMANDS_H_
