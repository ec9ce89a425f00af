#include "backends/vulkan/device.h"

#include <algorithm>
#include <string_view>
#include <vector>

namespace texgate::vulkan {
namespace {

int64_t Signed(VkDeviceSize size) {
  return static_cast<int64_t>(std::min<VkDeviceSize>(size, ByteCount::kTooLarge));
}

}  // namespace

Device::Device(const Options& options)
    : instance_(options),
      adapter_(instance_.Choose(options.device)),
      allocations_(properties().limits.maxMemoryAllocationCount) {
  CreateLogicalDevice();
  vk().GetDeviceQueue(handle(), queue_family(), 0, &queue_);
  vk().GetPhysicalDeviceMemoryProperties(adapter_.handle, &memory_);
  for (uint32_t i = 0; i < memory_.memoryHeapCount; ++i)
    heaps_.emplace_back(Signed(memory_.memoryHeaps[i].size));
  VkPhysicalDeviceMaintenance3Properties sizes = {
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_3_PROPERTIES};
  VkPhysicalDeviceProperties2 all = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2,
                                     .pNext = &sizes};
  vk().GetPhysicalDeviceProperties2(adapter_.handle, &all);
  largest_allocation_ = sizes.maxMemoryAllocationSize;
}

void Device::CreateLogicalDevice() {
  const auto offered = Enumerate<VkExtensionProperties>([&](uint32_t* count, auto list) {
    Check(vk().EnumerateDeviceExtensionProperties(adapter_.handle, nullptr, count, list));
  });
  std::vector<const char*> extensions;
  const auto enable = [&](const char* name) {
    const bool found = std::any_of(offered.begin(), offered.end(), [&](const auto& extension) {
      return std::string_view(extension.extensionName) == name;
    });
    if (found) extensions.push_back(name);
    return found;
  };
  VkPhysicalDeviceCustomBorderColorFeaturesEXT border = {
      .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT};
  VkPhysicalDeviceFeatures2 features = {.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2};
  if (enable(VK_EXT_CUSTOM_BORDER_COLOR_EXTENSION_NAME)) features.pNext = &border;
  vk().GetPhysicalDeviceFeatures2(adapter_.handle, &features);
  const VkPhysicalDeviceFeatures all = features.features;
  features.features = {.imageCubeArray = all.imageCubeArray,
                       .samplerAnisotropy = all.samplerAnisotropy,
                       .textureCompressionETC2 = all.textureCompressionETC2,
                       .textureCompressionBC = all.textureCompressionBC};
  abilities_ = {.core = features.features,
                .custom_border = border.customBorderColors == VK_TRUE,
                .mirror_clamp = enable(VK_KHR_SAMPLER_MIRROR_CLAMP_TO_EDGE_EXTENSION_NAME)};

  const float priority = 1;
  const VkDeviceQueueCreateInfo queue = {.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
                                         .queueFamilyIndex = queue_family(),
                                         .queueCount = 1,
                                         .pQueuePriorities = &priority};
  const VkDeviceCreateInfo info = {
      .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
      .pNext = &features,
      .queueCreateInfoCount = 1,
      .pQueueCreateInfos = &queue,
      .enabledExtensionCount = static_cast<uint32_t>(extensions.size()),
      .ppEnabledExtensionNames = extensions.data()};
  VkDevice device = VK_NULL_HANDLE;
  const VkResult result = vk().CreateDevice(adapter_.handle, &info, nullptr, &device);
  if (result != VK_SUCCESS) {
    throw Unavailable{std::string(properties().deviceName) + " does not start (VkResult " +
                      std::to_string(result) + "): choose another with TEXGATE_VULKAN_DEVICE"};
  }
  handle_.reset(device,
                [destroy = vk().DestroyDevice](VkDevice handle) { destroy(handle, nullptr); });
}

int64_t Device::largest_heap() const {
  VkDeviceSize size = 0;
  for (uint32_t i = 0; i < memory_.memoryHeapCount; ++i)
    size = std::max(size, memory_.memoryHeaps[i].size);
  return Signed(size);
}

bool Device::Supports(VkFormat format, VkFormatFeatureFlags features) const {
  if (format == VK_FORMAT_UNDEFINED) return false;
  VkFormatProperties properties = {};
  vk().GetPhysicalDeviceFormatProperties(adapter_.handle, format, &properties);
  return (properties.optimalTilingFeatures & features) == features;
}

VkImageFormatProperties Device::ImageLimits(const VkImageCreateInfo& image) const {
  VkImageFormatProperties limits = {};
  const VkResult result =
      vk().GetPhysicalDeviceImageFormatProperties(adapter_.handle, image.format, image.imageType,
                                                  image.tiling, image.usage, image.flags, &limits);
  if (result == VK_ERROR_FORMAT_NOT_SUPPORTED) return {};
  Check(result);
  return limits;
}

void Device::CheckSize(ByteCount bytes, VkDeviceSize most) const {
  const int64_t limit = std::min({largest_heap(), Signed(largest_allocation_), Signed(most)});
  if (bytes.value() > limit) Check(Status::OutOfMemory(bytes.value(), limit));
}

std::unique_ptr<Memory> Device::Allocate(const VkMemoryRequirements& needs, bool for_host) const {
  const int64_t size = Signed(needs.size);
  CheckSize(size);
  if (allocations_.Check(1, 0).failed()) Check(VK_ERROR_TOO_MANY_OBJECTS);
  constexpr VkMemoryPropertyFlags kMappable =
      VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
  const VkMemoryPropertyFlags required = for_host ? kMappable : 0;
  const VkMemoryPropertyFlags preferred =
      for_host ? VK_MEMORY_PROPERTY_HOST_CACHED_BIT : VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
  uint32_t untried = needs.memoryTypeBits;
  Status refusal = Status::OutOfMemory(0, 0);
  for (const VkMemoryPropertyFlags wanted : {required | preferred, required}) {
    for (uint32_t i = 0; i < memory_.memoryTypeCount; ++i) {
      const VkMemoryType& type = memory_.memoryTypes[i];
      if ((untried >> i & 1U) == 0 || (type.propertyFlags & wanted) != wanted) continue;
      untried &= ~(1U << i);
      const Account& heap = heaps_[type.heapIndex];
      refusal = heap.Check(size, 0);
      if (refusal.failed()) continue;
      // NOLINTNEXTLINE(modernize-make-unique): an Account cannot be moved.
      std::unique_ptr<Memory> memory(new Memory{heap.Open(), allocations_.Open()});
      try {
        memory->handle = Make(vk().AllocateMemory, vk().FreeMemory,
                              VkMemoryAllocateInfo{.sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO,
                                                   .allocationSize = needs.size,
                                                   .memoryTypeIndex = i});
      } catch (const Failure& failure) {
        // Others use the heap too, so it can be full before our own count says so.
        if (failure.status.device_lost) throw;
        refusal = failure.status;
        continue;
      }
      memory->bytes.Charge(size);
      memory->allocations.Charge(1);
      return memory;
    }
  }
  throw Failure{refusal};
}

void Device::Run(VkCommandBuffer commands) const {
  const VkSubmitInfo info = {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                             .commandBufferCount = 1,
                             .pCommandBuffers = &commands};
  Check(vk().QueueSubmit(queue_, 1, &info, VK_NULL_HANDLE));
  // What was submitted cannot be taken back, so a wait that fails twice gives up the device.
  if (vk().QueueWaitIdle(queue_) != VK_SUCCESS && vk().DeviceWaitIdle(handle()) != VK_SUCCESS)
    Check(Status::DeviceLost());
}

}  // namespace texgate::vulkan
