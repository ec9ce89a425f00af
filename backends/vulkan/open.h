// Makes a backend from options, where MakeVulkanBackend reads the environment.
#ifndef TEXGATE_BACKENDS_VULKAN_OPEN_H_
#define TEXGATE_BACKENDS_VULKAN_OPEN_H_

#include <string>
#include <variant>

#include "backends/vulkan/instance.h"
#include "backends/vulkan/vulkan_backend.h"

namespace texgate::vulkan {

std::variant<VulkanBackend, std::string> Open(const Options& options);

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_OPEN_H_
