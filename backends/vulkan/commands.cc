#include "backends/vulkan/commands.h"

#include <algorithm>

namespace texgate::vulkan {
namespace {

constexpr VkImageLayout kGeneral = VK_IMAGE_LAYOUT_GENERAL;
constexpr VkImageLayout kSource = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
constexpr VkImageLayout kTarget = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
constexpr VkPipelineStageFlags kAllStages = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
constexpr VkAccessFlags kAnyAccess = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT;

VkImageSubresourceLayers LayersOf(const Region& region, VkImageAspectFlags aspects) {
  if (region.shape().volume) return {aspects, Unsigned(region.level), 0, 1};
  return {aspects, Unsigned(region.level), Unsigned(region.box.offset.z),
          Unsigned(region.box.extent.depth)};
}

VkImageSubresourceRange RangeOf(const Region& region) {
  const VkImageSubresourceLayers layers = LayersOf(region, region.format().aspects);
  return {layers.aspectMask, layers.mipLevel, 1, layers.baseArrayLayer, layers.layerCount};
}

VkOffset3D OffsetOf(const Region& region) {
  const auto [x, y, z] = region.box.offset;
  return {x, y, region.shape().volume ? z : 0};
}

VkExtent3D ExtentOf(const Region& region, bool volume) {
  const auto [width, height, depth] = region.box.extent;
  return {Unsigned(width), Unsigned(height), volume ? Unsigned(depth) : 1};
}

VkBufferImageCopy BufferCopyOf(const Region& region, VkImageAspectFlags aspect, size_t offset) {
  return {.bufferOffset = offset,
          .imageSubresource = LayersOf(region, aspect),
          .imageOffset = OffsetOf(region),
          .imageExtent = ExtentOf(region, region.shape().volume)};
}

// VkImageCopy and VkImageResolve are alike.
template <typename Copy>
Copy ImageCopyOf(const Region& source, const Region& target) {
  const VkImageAspectFlags aspects = source.format().aspects;
  return {LayersOf(source, aspects), OffsetOf(source), LayersOf(target, aspects), OffsetOf(target),
          ExtentOf(source, source.shape().volume || target.shape().volume)};
}

}  // namespace

Commands::Commands(const Device& device)
    : device_(device),
      pool_(device.Make(vk().CreateCommandPool, vk().DestroyCommandPool,
                        VkCommandPoolCreateInfo{.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                                .flags = VK_COMMAND_POOL_CREATE_TRANSIENT_BIT,
                                                .queueFamilyIndex = device.queue_family()})) {
  const VkCommandBufferAllocateInfo buffer = {
      .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
      .commandPool = pool_.get(),
      .commandBufferCount = 1};
  Check(vk().AllocateCommandBuffers(device.handle(), &buffer, &handle_));
  const VkCommandBufferBeginInfo begin = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
                                          .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT};
  Check(vk().BeginCommandBuffer(handle_, &begin));
}

std::shared_ptr<DeviceImage> Commands::NewImage(const ImageShape& shape) {
  auto image = std::make_shared<DeviceImage>(device_, shape);
  kept_.push_back(image);
  Transition(*image,
             {shape.format->aspects, 0, VK_REMAINING_MIP_LEVELS, 0, VK_REMAINING_ARRAY_LAYERS},
             VK_IMAGE_LAYOUT_UNDEFINED, kGeneral);
  return image;
}

Region Commands::NewImageLike(const Region& region, int32_t samples) {
  return WholeLevel(
      *NewImage({.format = &region.format(), .extent = region.box.extent, .samples = samples}));
}

Staging Commands::NewStaging(ByteCount bytes) {
  device_.CheckSize(bytes);
  VkBuffer buffer =
      Keep(device_.Make(vk().CreateBuffer, vk().DestroyBuffer,
                        VkBufferCreateInfo{.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
                                           .size = bytes.size(),
                                           .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT |
                                                    VK_BUFFER_USAGE_TRANSFER_DST_BIT |
                                                    VK_BUFFER_USAGE_STORAGE_BUFFER_BIT}));
  VkMemoryRequirements needs = {};
  vk().GetBufferMemoryRequirements(device_.handle(), buffer, &needs);
  const std::shared_ptr<Memory> memory = device_.Allocate(needs, true);
  kept_.push_back(memory);
  Check(vk().BindBufferMemory(device_.handle(), buffer, memory->handle.get(), 0));
  void* data = nullptr;
  Check(vk().MapMemory(device_.handle(), memory->handle.get(), 0, VK_WHOLE_SIZE, 0, &data));
  return {buffer, static_cast<std::byte*>(data)};
}

VkImageView Commands::NewView(const Region& region, const View& view) {
  const VkImageViewUsageCreateInfo usage = {.sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_CREATE_INFO,
                                            .usage = view.usage};
  const bool volume = view.type == VK_IMAGE_VIEW_TYPE_3D;
  return Keep(
      device_.Make(vk().CreateImageView, vk().DestroyImageView,
                   VkImageViewCreateInfo{
                       .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
                       .pNext = &usage,
                       .image = region.image->handle(),
                       .viewType = view.type,
                       .format = view.format,
                       .subresourceRange = {view.aspects, Unsigned(region.level),
                                            Unsigned(view.levels), Unsigned(region.box.offset.z),
                                            volume ? 1 : Unsigned(region.box.extent.depth)}}));
}

void Commands::Transition(const DeviceImage& image, const VkImageSubresourceRange& range,
                          VkImageLayout from, VkImageLayout to) {
  const VkImageMemoryBarrier barrier = {.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                        .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
                                        .dstAccessMask = kAnyAccess,
                                        .oldLayout = from,
                                        .newLayout = to,
                                        .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
                                        .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
                                        .image = image.handle(),
                                        .subresourceRange = range};
  vk().CmdPipelineBarrier(handle_, kAllStages, kAllStages, 0, 0, nullptr, 0, nullptr, 1, &barrier);
}

template <typename Recorder>
void Commands::InLayout(const Region& region, VkImageLayout layout, const Recorder& record) {
  Transition(*region.image, RangeOf(region), kGeneral, layout);
  record(region.image->handle());
  Transition(*region.image, RangeOf(region), layout, kGeneral);
}

void Commands::Clear(const Region& target, const VkClearValue& value) {
  const VkImageSubresourceRange range = RangeOf(target);
  InLayout(target, kTarget, [&](VkImage image) {
    if (target.format().is_color()) {
      vk().CmdClearColorImage(handle_, image, kTarget, &value.color, 1, &range);
    } else {
      vk().CmdClearDepthStencilImage(handle_, image, kTarget, &value.depthStencil, 1, &range);
    }
  });
}

void Commands::Upload(const Staging& source, size_t offset, const Region& target,
                      VkImageAspectFlags aspect) {
  const VkBufferImageCopy copy = BufferCopyOf(target, aspect, offset);
  InLayout(target, kTarget, [&](VkImage image) {
    vk().CmdCopyBufferToImage(handle_, source.handle, image, kTarget, 1, &copy);
  });
}

void Commands::Download(const Region& source, VkImageAspectFlags aspect, const Staging& target,
                        size_t offset) {
  const VkBufferImageCopy copy = BufferCopyOf(source, aspect, offset);
  InLayout(source, kSource, [&](VkImage image) {
    vk().CmdCopyImageToBuffer(handle_, image, kSource, target.handle, 1, &copy);
  });
  Barrier();
}

void Commands::Copy(const Region& source, const Region& target) {
  InLayout(source, kSource, [&](VkImage from) {
    InLayout(target, kTarget, [&](VkImage to) {
      if (source.shape().samples == target.shape().samples) {
        const auto copy = ImageCopyOf<VkImageCopy>(source, target);
        vk().CmdCopyImage(handle_, from, kSource, to, kTarget, 1, &copy);
      } else {
        const auto resolve = ImageCopyOf<VkImageResolve>(source, target);
        vk().CmdResolveImage(handle_, from, kSource, to, kTarget, 1, &resolve);
      }
    });
  });
}

Region Commands::Snapshot(const Region& source) {
  const Region copy = NewImageLike(source, source.shape().samples);
  Copy(source, copy);
  return copy;
}

void Commands::Barrier() {
  const VkMemoryBarrier barrier = {.sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
                                   .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
                                   .dstAccessMask = kAnyAccess | VK_ACCESS_HOST_READ_BIT};
  vk().CmdPipelineBarrier(handle_, kAllStages, kAllStages | VK_PIPELINE_STAGE_HOST_BIT, 0, 1,
                          &barrier, 0, nullptr, 0, nullptr);
}

void Commands::Submit() {
  Check(vk().EndCommandBuffer(handle_));
  device_.Run(handle_);
}

}  // namespace texgate::vulkan
