// Clears, and draws of one colour.
#ifndef TEXGATE_BACKENDS_VULKAN_FILL_H_
#define TEXGATE_BACKENDS_VULKAN_FILL_H_

#include "backends/vulkan/gpu.h"

namespace texgate::vulkan {

void FillTargets(Gpu& gpu, const FillRequest& request);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_FILL_H_
