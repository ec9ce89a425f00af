// The backend that keeps texels on a Vulkan device. See docs/vulkan.md.
#ifndef TEXGATE_BACKENDS_VULKAN_VULKAN_BACKEND_H_
#define TEXGATE_BACKENDS_VULKAN_VULKAN_BACKEND_H_

#include <memory>
#include <string>
#include <variant>

#include "core/backend.h"

namespace texgate {

struct VulkanBackend {
  std::shared_ptr<Backend> backend;
  std::string device_name;
};

// The string says why there is no backend, and how to get one. TEXGATE_VULKAN_DEVICE chooses the
// device by its number or a part of its name; TEXGATE_VULKAN_VALIDATE=1 turns on Khronos' layer.
// Calls on one backend, and the destruction of what it made, must not run concurrently.
std::variant<VulkanBackend, std::string> MakeVulkanBackend();

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_VULKAN_VULKAN_BACKEND_H_
