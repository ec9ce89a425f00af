#include <gmock/gmock.h>

#include <cstdlib>
#include <optional>
#include <string>

#include "tests/vulkan/fixture.h"

namespace texgate::vulkan {
namespace {

using testing::HasSubstr;

// Sets a variable of the environment for as long as it lives.
class Setting {
 public:
  Setting(const char* name, const std::string& value) : name_(name) {
    if (const char* const old = std::getenv(name)) old_ = old;
    setenv(name, value.c_str(), 1);
  }
  ~Setting() { old_ ? setenv(name_, old_->c_str(), 1) : unsetenv(name_); }

 private:
  const char* name_;
  std::optional<std::string> old_;
};

std::string Outcome(const std::variant<VulkanBackend, std::string>& opened) {
  const auto* const backend = std::get_if<VulkanBackend>(&opened);
  return backend != nullptr ? backend->device_name : "refused: " + std::get<std::string>(opened);
}

TEST(OpenTest, NamesTheMissingLibrary) {
  EXPECT_EQ(
      Outcome(Open({.library = "libvulkan-absent.so"})),
      "refused: cannot load libvulkan-absent.so: install the Vulkan loader (Debian's libvulkan1)");
}

TEST(OpenTest, SaysHowToGetADriver) {
  const Setting drivers("VK_ICD_FILENAMES", testing::TempDir() + "absent.json");
  EXPECT_THAT(Outcome(MakeVulkanBackend()), HasSubstr("mesa-vulkan-drivers"));
}

TEST(OpenTest, RefusesToValidateWithoutTheLayer) {
  const Setting layers("VK_LAYER_PATH", testing::TempDir() + "absent");
  const Setting validate("TEXGATE_VULKAN_VALIDATE", "1");
  EXPECT_THAT(Outcome(MakeVulkanBackend()), HasSubstr("install vulkan-validationlayers"));
}

TEST(OpenTest, RefusesASwitchThatIsNeitherOnNorOff) {
  const Setting validate("TEXGATE_VULKAN_VALIDATE", "yes");
  EXPECT_THAT(Outcome(MakeVulkanBackend()), HasSubstr("\"yes\": set it to 1 or 0"));
}

TEST(OpenTest, ChoosesADeviceByNameOrNumberAndListsThem) {
  EXPECT_THAT(Outcome(Open({.device = "LLVMpipe"})), testing::StartsWith("llvmpipe"));
  const std::string first = Outcome(Open({.device = "0"}));
  const Setting device("TEXGATE_VULKAN_DEVICE", "99");
  EXPECT_THAT(Outcome(MakeVulkanBackend()),
              HasSubstr("\"99\", which names no device: use 0 for " + first));
}

Functions real;

// What the layer prints when a texture is written twice and read, with some functions replaced.
std::string MessagesWith(void (*sabotage)(Functions&)) {
  const int64_t before = ValidationMessageCount();
  testing::internal::CaptureStderr();
  {
    const auto opened = Open({.validate = true, .intercept = [&](Functions& vk) {
                                real = vk;
                                sabotage(vk);
                              }});
    Backend& backend = *std::get<VulkanBackend>(opened).backend;
    const auto texture = MakeTexture(backend, GL_RGBA8, {2, 2});
    EXPECT_FALSE(backend.Copy({texture.get()}, {{{texture.get()}}, {0, 0, 1, 1}, {1, 1}}).failed());
  }
  std::string messages = testing::internal::GetCapturedStderr();
  EXPECT_EQ(ValidationMessageCount() > before, messages.starts_with("vulkan validation: "))
      << messages;
  return messages;
}

TEST(ValidationTest, CountsAndPrintsInvalidUse) {
  EXPECT_EQ(MessagesWith([](Functions& /*vk*/) {}), "");
  const std::string messages = MessagesWith([](Functions& vk) {
    vk.CreateImage = [](VkDevice device, const VkImageCreateInfo* info,
                        const VkAllocationCallbacks* allocator, VkImage* image) {
      VkImageCreateInfo unreadable = *info;
      unreadable.usage &= ~VkImageUsageFlags{VK_IMAGE_USAGE_TRANSFER_SRC_BIT};
      return real.CreateImage(device, &unreadable, allocator, image);
    };
  });
  EXPECT_THAT(messages, testing::StartsWith("vulkan validation: "));
  EXPECT_THAT(messages, HasSubstr("VK_IMAGE_USAGE_TRANSFER_SRC_BIT"));
}

TEST(ValidationTest, SeesAMissingBarrier) {
  const std::string messages = MessagesWith([](Functions& vk) {
    vk.CmdPipelineBarrier = [](VkCommandBuffer commands, VkPipelineStageFlags from,
                               VkPipelineStageFlags to, VkDependencyFlags flags,
                               uint32_t /*memory_count*/, const VkMemoryBarrier* /*memory*/,
                               uint32_t /*buffer_count*/, const VkBufferMemoryBarrier* /*buffers*/,
                               uint32_t count, const VkImageMemoryBarrier* images) {
      if (count == 0) return;
      VkImageMemoryBarrier layout_only = *images;
      layout_only.srcAccessMask = layout_only.dstAccessMask = 0;
      real.CmdPipelineBarrier(commands, from, to, flags, 0, nullptr, 0, nullptr, 1, &layout_only);
    };
  });
  EXPECT_THAT(messages, HasSubstr("SYNC-HAZARD"));
}

}  // namespace
}  // namespace texgate::vulkan
