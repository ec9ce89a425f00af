// GL's sampler state in Vulkan's terms, for one lookup.
#ifndef TEXGATE_BACKENDS_VULKAN_SAMPLER_H_
#define TEXGATE_BACKENDS_VULKAN_SAMPLER_H_

#include "backends/vulkan/commands.h"
#include "backends/vulkan/stored_format.h"

namespace texgate::vulkan {

// What the level of detail leaves of a sampler's two filters.
struct Filtering {
  bool linear = false;
  bool between_levels = false;
  float lod = 0;  // From the base level, within the chain.
};
Filtering FilteringOf(const SampleRequest& request);

bool LooksUpStencil(const SampleRequest& request);
// Whether the shader that looks it up gets integers.
bool LooksUpIntegers(const SampleRequest& request);

// `format` is that of the view, which has the channels of `stored`.
VkSampler NewSampler(Commands& commands, const SampleRequest& request, const StoredFormat& stored,
                     VkFormat format);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_SAMPLER_H_
