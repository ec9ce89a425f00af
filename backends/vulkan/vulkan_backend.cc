#include "backends/vulkan/vulkan_backend.h"

namespace texgate {

std::variant<VulkanBackend, std::string> MakeVulkanBackend() {
  return "this build of texgate leaves Vulkan out";
}

}  // namespace texgate
