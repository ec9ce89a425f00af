#include "backends/vulkan/device_image.h"

#include "backends/common/regions.h"

namespace texgate::vulkan {
namespace {

// A driver may need more.
ByteCount LeastBytes(const ImageShape& shape) {
  const Extent blocks = BlocksOf(shape.format->block, {{}, shape.extent}).extent;
  const size_t texel_bytes =
      shape.format->aspects == VK_IMAGE_ASPECT_STENCIL_BIT ? 1 : shape.format->texel_bytes;
  return ByteCount(blocks.width) * blocks.height * blocks.depth * shape.samples *
         static_cast<int64_t>(texel_bytes);
}

}  // namespace

VkImageCreateInfo CreateInfoOf(const ImageShape& shape) {
  const StoredFormat& format = *shape.format;
  const auto [width, height, depth] = shape.extent;
  VkImageCreateInfo info = {
      .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
      .imageType = shape.volume ? VK_IMAGE_TYPE_3D : VK_IMAGE_TYPE_2D,
      .format = format.image,
      .extent = {Unsigned(width), Unsigned(height), shape.volume ? Unsigned(depth) : 1},
      .mipLevels = Unsigned(shape.levels),
      .arrayLayers = shape.volume ? 1 : Unsigned(depth),
      .samples = static_cast<VkSampleCountFlagBits>(shape.samples),
      .usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT |
               VK_IMAGE_USAGE_SAMPLED_BIT};
  if (shape.cube) info.flags |= VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
  if (!format.is_color()) {
    info.usage |= VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
    return info;
  }
  info.flags |= VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT;
  if (format.block.bytes == 0) {
    info.usage |= VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    if (shape.volume) info.flags |= VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT;
  }
  return info;
}

DeviceImage::DeviceImage(const Device& device, const ImageShape& shape) : shape_(shape) {
  const Functions& vk = device.vk();
  const VkImageCreateInfo info = CreateInfoOf(shape);
  const VkImageFormatProperties limits = device.ImageLimits(info);
  device.CheckSize(LeastBytes(shape), limits.maxResourceSize);
  if (info.extent.width > limits.maxExtent.width || info.extent.height > limits.maxExtent.height ||
      info.extent.depth > limits.maxExtent.depth || info.arrayLayers > limits.maxArrayLayers ||
      (limits.sampleCounts & info.samples) == 0) {
    Check(VK_ERROR_FORMAT_NOT_SUPPORTED);
  }
  image_ = device.Make(vk.CreateImage, vk.DestroyImage, info);
  VkMemoryRequirements needs = {};
  vk.GetImageMemoryRequirements(device.handle(), handle(), &needs);
  memory_ = device.Allocate(needs, false);
  Check(vk.BindImageMemory(device.handle(), handle(), memory_->handle.get(), 0));
}

}  // namespace texgate::vulkan
