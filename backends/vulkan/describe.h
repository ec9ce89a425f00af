// What the device can do, with what the backend emulates on it.
#ifndef TEXGATE_BACKENDS_VULKAN_DESCRIBE_H_
#define TEXGATE_BACKENDS_VULKAN_DESCRIBE_H_

#include "backends/vulkan/gpu.h"
#include "core/hardware.h"

namespace texgate::vulkan {

Hardware Describe(Gpu& gpu);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_DESCRIBE_H_
