// A logical device: what it can do, and the objects and memory that it hands out.
#ifndef TEXGATE_BACKENDS_VULKAN_DEVICE_H_
#define TEXGATE_BACKENDS_VULKAN_DEVICE_H_

#include <deque>
#include <memory>
#include <optional>
#include <utility>

#include "backends/common/budget.h"
#include "backends/vulkan/instance.h"

namespace texgate::vulkan {

// An object of a device, destroyed with its owner.
template <typename Handle>
class Owned {
 public:
  using Destroy = void(VKAPI_PTR*)(VkDevice, Handle, const VkAllocationCallbacks*);

  Owned() = default;
  Owned(VkDevice device, Handle handle, Destroy destroy)
      : device_(device), handle_(handle), destroy_(destroy) {}
  Owned(Owned&& other) noexcept { *this = std::move(other); }
  Owned& operator=(Owned&& other) noexcept {
    std::swap(device_, other.device_);
    std::swap(handle_, other.handle_);
    std::swap(destroy_, other.destroy_);
    return *this;
  }
  ~Owned() {
    if (destroy_ != nullptr) destroy_(device_, handle_, nullptr);
  }

  Handle get() const { return handle_; }

 private:
  VkDevice device_ = VK_NULL_HANDLE;
  Handle handle_ = VK_NULL_HANDLE;
  Destroy destroy_ = nullptr;
};

struct Memory {
  Account bytes;        // Of its heap.
  Account allocations;  // Of maxMemoryAllocationCount.
  Owned<VkDeviceMemory> handle = {};
};

// What is enabled, of all that is optional.
struct Abilities {
  VkPhysicalDeviceFeatures core = {};
  bool custom_border = false;
  bool mirror_clamp = false;
};

// Whatever can fail throws Failure.
class Device {
 public:
  explicit Device(const Options& options);

  const Functions& vk() const { return instance_.vk(); }
  VkDevice handle() const { return handle_.get(); }
  uint32_t queue_family() const { return adapter_.queue_family; }
  const VkPhysicalDeviceProperties& properties() const { return adapter_.properties; }
  const Abilities& abilities() const { return abilities_; }
  int64_t largest_heap() const;

  bool Supports(VkFormat format, VkFormatFeatureFlags features) const;
  // All zero if there can be no image of that format, type, usage and flags.
  VkImageFormatProperties ImageLimits(const VkImageCreateInfo& image) const;

  template <typename Info, typename Handle>
  Owned<Handle> Make(VkResult(VKAPI_PTR* create)(VkDevice, const Info*,
                                                 const VkAllocationCallbacks*, Handle*),
                     typename Owned<Handle>::Destroy destroy, const Info& info) const {
    Handle object = VK_NULL_HANDLE;
    Check(create(handle(), &info, nullptr, &object));
    return {handle(), object, destroy};
  }

  // Memory for the host is coherent; any other is the device's own if there is room.
  std::unique_ptr<Memory> Allocate(const VkMemoryRequirements& needs, bool for_host) const;
  // Refuses a size that no allocation can have, before a driver is asked to lay it out.
  void CheckSize(ByteCount bytes, VkDeviceSize most = VK_WHOLE_SIZE) const;

  // Submits the commands and waits for them.
  void Run(VkCommandBuffer commands) const;

 private:
  void CreateLogicalDevice();

  Instance instance_;
  Adapter adapter_;
  Abilities abilities_;
  std::shared_ptr<VkDevice_T> handle_;
  VkQueue queue_ = VK_NULL_HANDLE;
  VkPhysicalDeviceMemoryProperties memory_ = {};
  VkDeviceSize largest_allocation_ = 0;
  std::deque<Account> heaps_;
  Account allocations_;
};

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_DEVICE_H_
