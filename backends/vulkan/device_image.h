// A VkImage with its memory, and parts of it.
#ifndef TEXGATE_BACKENDS_VULKAN_DEVICE_IMAGE_H_
#define TEXGATE_BACKENDS_VULKAN_DEVICE_IMAGE_H_

#include <memory>

#include "backends/vulkan/device.h"
#include "backends/vulkan/stored_format.h"

namespace texgate::vulkan {

struct ImageShape {
  const StoredFormat* format = nullptr;
  Extent extent = {};  // The depth counts layers, unless it is a volume's.
  int32_t levels = 1;
  int32_t samples = 1;
  bool volume = false;
  bool cube = false;  // Whether it can be viewed as cubes.

  Extent LevelExtent(int32_t level) const {
    return MipExtent(volume ? TextureType::k3D : TextureType::k2DArray, extent, level);
  }
};

VkImageCreateInfo CreateInfoOf(const ImageShape& shape);

// Commands::NewImage makes them, in the general layout, which they leave only for a transfer.
class DeviceImage {
 public:
  DeviceImage(const Device& device, const ImageShape& shape);

  VkImage handle() const { return image_.get(); }
  const ImageShape& shape() const { return shape_; }

 private:
  ImageShape shape_;
  std::unique_ptr<Memory> memory_;
  Owned<VkImage> image_;
};

// A box of texels in one level. Its z counts layers, or the slices of a volume.
struct Region {
  const DeviceImage* image = nullptr;
  int32_t level = 0;
  Box box = {};

  const ImageShape& shape() const { return image->shape(); }
  const StoredFormat& format() const { return *shape().format; }
  // The part that lies in the region's own layer `index`.
  Region Layer(int32_t index) const {
    return {image,
            level,
            {{box.offset.x, box.offset.y, box.offset.z + index},
             {box.extent.width, box.extent.height}}};
  }
};

inline Region WholeLevel(const DeviceImage& image, int32_t level = 0) {
  return {&image, level, {{}, image.shape().LevelExtent(level)}};
}

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_DEVICE_IMAGE_H_
