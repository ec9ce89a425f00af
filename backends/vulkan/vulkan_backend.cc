#include "backends/vulkan/vulkan_backend.h"

#ifndef TEXGATE_WITHOUT_VULKAN
#include <cstdlib>

#include "backends/vulkan/open.h"
#endif

namespace texgate {

std::variant<VulkanBackend, std::string> MakeVulkanBackend() {
#ifdef TEXGATE_WITHOUT_VULKAN
  return "this build of texgate leaves Vulkan out: build it without --define vulkan=off";
#else
  const auto setting = [](const char* name) {
    const char* const value = std::getenv(name);
    return std::string(value != nullptr ? value : "");
  };
  const std::string validate = setting("TEXGATE_VULKAN_VALIDATE");
  if (!validate.empty() && validate != "0" && validate != "1") {
    return "TEXGATE_VULKAN_VALIDATE is \"" + validate + "\": set it to 1 or 0";
  }
  return vulkan::Open({.device = setting("TEXGATE_VULKAN_DEVICE"), .validate = validate == "1"});
#endif
}

}  // namespace texgate
