// One texture lookup, by a compute shader and the device's sampler.
#ifndef TEXGATE_BACKENDS_VULKAN_SAMPLE_H_
#define TEXGATE_BACKENDS_VULKAN_SAMPLE_H_

#include "backends/vulkan/gpu.h"

namespace texgate::vulkan {

Texel SampleTexture(Gpu& gpu, const SampleRequest& request);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_SAMPLE_H_
