#include "backends/vulkan/instance.h"

#include <dlfcn.h>
#include <link.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cctype>
#include <cstdio>
#include <cstring>
#include <optional>
#include <vector>

namespace texgate::vulkan {
namespace {

constexpr const char* kValidationLayer = "VK_LAYER_KHRONOS_validation";
constexpr const char* kInstallDriver =
    "install your GPU's Vulkan driver, or mesa-vulkan-drivers for one that runs on the CPU";

std::atomic<int64_t> validation_messages = 0;

VKAPI_ATTR VkBool32 VKAPI_CALL Report(VkDebugUtilsMessageSeverityFlagBitsEXT /*severity*/,
                                      VkDebugUtilsMessageTypeFlagsEXT /*type*/,
                                      const VkDebugUtilsMessengerCallbackDataEXT* data,
                                      void* /*user*/) {
  ++validation_messages;
  std::fprintf(stderr, "vulkan validation: %s\n", data->pMessage);
  return VK_FALSE;
}

// The loader's own remarks, on drivers that it skips, are of the general type.
constexpr VkDebugUtilsMessengerCreateInfoEXT kMessenger = {
    .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
    .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT |
                       VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
    .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT |
                   VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT,
    .pfnUserCallback = Report};

class Loader {
 public:
  // The library stays loaded for good, as if it had been linked.
  explicit Loader(const char* library) {
    void* const handle = dlopen(library, RTLD_NOW | RTLD_LOCAL);
    if (handle != nullptr) {
      find_ = reinterpret_cast<PFN_vkGetInstanceProcAddr>(dlsym(handle, "vkGetInstanceProcAddr"));
    }
    if (find_ == nullptr) {
      throw Unavailable{std::string("cannot load ") + library +
                        ": install the Vulkan loader (Debian's libvulkan1)"};
    }
  }

  template <typename Function>
  Function Find(VkInstance instance, const char* name) const {
    const PFN_vkVoidFunction function = find_(instance, name);
    if (function == nullptr) {
      throw Unavailable{std::string("the Vulkan loader lacks ") + name + ": install a newer one"};
    }
    return reinterpret_cast<Function>(function);
  }

 private:
  PFN_vkGetInstanceProcAddr find_ = nullptr;
};

// The loader unloads drivers and layers with the last instance. Mesa's then leak what their globals
// held, and a leak checker cannot tell whose memory it was.
void KeepDriversLoaded() {
  // Libraries cannot be opened while they are being listed, nor exceptions thrown.
  struct Names {
    std::array<const char*, 32> list = {};
    size_t count = 0;
  } names;
  dl_iterate_phdr(
      [](dl_phdr_info* library, size_t /*size*/, void* data) {
        Names& found = *static_cast<Names*>(data);
        const char* const name = library->dlpi_name;
        if (std::strstr(name, "libvulkan_") || std::strstr(name, "libVkLayer_")) {
          found.list[found.count++] = name;
        }
        return found.count == found.list.size() ? 1 : 0;
      },
      &names);
  for (size_t i = 0; i < names.count; ++i) dlopen(names.list[i], RTLD_LAZY | RTLD_NOLOAD);
}

VkInstance CreateInstance(const Loader& loader, bool validate) {
  const VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                         .pEngineName = "texgate",
                                         .apiVersion = VK_API_VERSION_1_1};
  VkInstanceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                               .pApplicationInfo = &application};
  constexpr auto kSynchronization = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT;
  const VkValidationFeaturesEXT features = {.sType = VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT,
                                            .pNext = &kMessenger,
                                            .enabledValidationFeatureCount = 1,
                                            .pEnabledValidationFeatures = &kSynchronization};
  constexpr std::array kLayerExtensions = {VK_EXT_DEBUG_UTILS_EXTENSION_NAME,
                                           VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME};
  if (validate) {
    info.pNext = &features;
    info.enabledLayerCount = 1;
    info.ppEnabledLayerNames = &kValidationLayer;
    info.enabledExtensionCount = kLayerExtensions.size();
    info.ppEnabledExtensionNames = kLayerExtensions.data();
  }
  VkInstance instance = VK_NULL_HANDLE;
  const VkResult result =
      loader.Find<PFN_vkCreateInstance>(nullptr, "vkCreateInstance")(&info, nullptr, &instance);
  if (result == VK_ERROR_LAYER_NOT_PRESENT) {
    throw Unavailable{
        std::string(kValidationLayer) +
        " is missing: install vulkan-validationlayers, or unset TEXGATE_VULKAN_VALIDATE"};
  }
  if (result != VK_SUCCESS) {
    throw Unavailable{"no Vulkan driver starts (VkResult " + std::to_string(result) +
                      "): " + kInstallDriver};
  }
  return instance;
}

std::optional<Adapter> Inspect(const Functions& vk, VkPhysicalDevice handle) {
  Adapter adapter = {.handle = handle};
  vk.GetPhysicalDeviceProperties(handle, &adapter.properties);
  if (adapter.properties.apiVersion < VK_API_VERSION_1_1) return std::nullopt;
  const auto families = Enumerate<VkQueueFamilyProperties>([&](uint32_t* count, auto list) {
    vk.GetPhysicalDeviceQueueFamilyProperties(handle, count, list);
  });
  constexpr VkQueueFlags kNeeded = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT;
  for (const VkQueueFamilyProperties& family : families) {
    if ((family.queueFlags & kNeeded) == kNeeded) return adapter;
    ++adapter.queue_family;
  }
  return std::nullopt;
}

bool IsBetter(const Adapter& first, const Adapter& second) {
  static constexpr std::array kBestFirst = {VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU,
                                            VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU,
                                            VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU};
  return std::find(kBestFirst.begin(), kBestFirst.end(), first.properties.deviceType) <
         std::find(kBestFirst.begin(), kBestFirst.end(), second.properties.deviceType);
}

bool Matches(const std::string& wanted, size_t number, const std::string& name) {
  if (wanted.find_first_not_of("0123456789") == std::string::npos)
    return wanted == std::to_string(number);
  const auto same = [](unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
  };
  return std::search(name.begin(), name.end(), wanted.begin(), wanted.end(), same) != name.end();
}

}  // namespace

int64_t ValidationMessageCount() { return validation_messages; }

Instance::Instance(const Options& options) {
  const Loader loader(options.library);
  VkInstance instance = CreateInstance(loader, options.validate);
  handle_.reset(instance,
                [destroy = loader.Find<PFN_vkDestroyInstance>(instance, "vkDestroyInstance")](
                    VkInstance handle) { destroy(handle, nullptr); });
  KeepDriversLoaded();
#define TEXGATE_FIND(name) vk_.name = loader.Find<PFN_vk##name>(instance, "vk" #name);
  TEXGATE_VULKAN_FUNCTIONS(TEXGATE_FIND)
#undef TEXGATE_FIND
  if (options.intercept) options.intercept(vk_);
  if (!options.validate) return;

  const auto create =
      loader.Find<PFN_vkCreateDebugUtilsMessengerEXT>(instance, "vkCreateDebugUtilsMessengerEXT");
  const auto destroy =
      loader.Find<PFN_vkDestroyDebugUtilsMessengerEXT>(instance, "vkDestroyDebugUtilsMessengerEXT");
  VkDebugUtilsMessengerEXT messenger = VK_NULL_HANDLE;
  Check(create(instance, &kMessenger, nullptr, &messenger));
  messenger_.reset(instance, [=](VkInstance owner) { destroy(owner, messenger, nullptr); });
}

Adapter Instance::Choose(const std::string& wanted) const {
  const auto handles = Enumerate<VkPhysicalDevice>([&](uint32_t* count, auto list) {
    if (vk_.EnumeratePhysicalDevices(handle_.get(), count, list) < VK_SUCCESS) *count = 0;
  });
  std::vector<Adapter> adapters;
  for (VkPhysicalDevice handle : handles) {
    if (const std::optional<Adapter> adapter = Inspect(vk_, handle)) adapters.push_back(*adapter);
  }
  if (adapters.empty())
    throw Unavailable{std::string("no device has Vulkan 1.1: ") + kInstallDriver};
  if (wanted.empty()) return *std::min_element(adapters.begin(), adapters.end(), IsBetter);
  std::string choices;
  for (size_t i = 0; i < adapters.size(); ++i) {
    const std::string name = adapters[i].properties.deviceName;
    if (Matches(wanted, i, name)) return adapters[i];
    choices += (i == 0 ? "" : "; ") + std::to_string(i) + " for " + name;
  }
  throw Unavailable{"TEXGATE_VULKAN_DEVICE is \"" + wanted + "\", which names no device: use " +
                    choices};
}

}  // namespace texgate::vulkan
