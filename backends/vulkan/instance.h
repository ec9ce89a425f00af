// Loads Vulkan and chooses a device.
#ifndef TEXGATE_BACKENDS_VULKAN_INSTANCE_H_
#define TEXGATE_BACKENDS_VULKAN_INSTANCE_H_

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "backends/vulkan/functions.h"

namespace texgate::vulkan {

struct Options {
  const char* library = "libvulkan.so.1";
  std::string device = {};  // A number, or part of a name. If empty, the best is taken.
  bool validate = false;
  // May replace functions once they are found, so that tests can make them fail.
  std::function<void(Functions&)> intercept = {};
};

// The warnings and errors that the validation layer has given in this process.
int64_t ValidationMessageCount();

struct Adapter {
  VkPhysicalDevice handle = VK_NULL_HANDLE;
  VkPhysicalDeviceProperties properties = {};
  uint32_t queue_family = 0;  // One that can draw and compute.
};

// Both the constructor and Choose throw Unavailable.
class Instance {
 public:
  explicit Instance(const Options& options);

  const Functions& vk() const { return vk_; }
  Adapter Choose(const std::string& wanted) const;

 private:
  Functions vk_;
  std::shared_ptr<VkInstance_T> handle_;
  std::shared_ptr<void> messenger_;
};

// Makes the two calls by which Vulkan returns a list.
template <typename Element, typename Call>
std::vector<Element> Enumerate(const Call& call) {
  uint32_t count = 0;
  call(&count, nullptr);
  std::vector<Element> elements(count);
  if (count != 0) call(&count, elements.data());
  elements.resize(count);
  return elements;
}

}  // namespace texgate::vulkan

#endif  // TEXGATE_BACKENDS_VULKAN_INSTANCE_H_
