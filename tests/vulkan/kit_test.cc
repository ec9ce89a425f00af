// The public test kit, on the device as it is and with optional formats hidden.
#include <algorithm>
#include <array>

#include "api/bridge/backend_table.h"
#include "tests/vulkan/fixture.h"
#include "texgate/backend_kit.h"

namespace texgate::vulkan {
namespace {

class KitTest : public VulkanTest {
 protected:
  void ExpectToPass(const char* filter) {
    const tg_backend table = bridge::TableOf(backend_);
    const auto report = [](void* /*user*/, const tg_kit_result* result) {
      EXPECT_EQ(result->outcome, TG_KIT_PASSED) << result->name << ": " << result->message;
    };
    const tg_kit_options options = {sizeof options, filter, 0, report, nullptr};
    EXPECT_TRUE(tg_kit_run(&table, &options, nullptr)) << filter;
    table.destroy(table.self);
  }
};

TEST_F(KitTest, Passes) {
  Start();
  ExpectToPass("");
}

Functions real;

TEST_F(KitTest, PassesWithWiderFormatsWhereTheDeviceLacksOne) {
  Start([](Functions& vk) {
    real = vk;
    vk.GetPhysicalDeviceFormatProperties = [](VkPhysicalDevice device, VkFormat format,
                                              VkFormatProperties* properties) {
      constexpr std::array kHidden = {VK_FORMAT_S8_UINT,           VK_FORMAT_X8_D24_UNORM_PACK32,
                                      VK_FORMAT_D24_UNORM_S8_UINT, VK_FORMAT_R5G5B5A1_UNORM_PACK16,
                                      VK_FORMAT_R16_UNORM,         VK_FORMAT_R16G16_UNORM,
                                      VK_FORMAT_R16G16B16A16_UNORM};
      real.GetPhysicalDeviceFormatProperties(device, format, properties);
      if (std::find(kHidden.begin(), kHidden.end(), format) != kHidden.end()) *properties = {};
    };
    vk.GetPhysicalDeviceFeatures2 = [](VkPhysicalDevice device, VkPhysicalDeviceFeatures2* all) {
      real.GetPhysicalDeviceFeatures2(device, all);
      all->features.textureCompressionBC = VK_FALSE;
      all->features.imageCubeArray = VK_FALSE;
    };
  });
  const std::shared_ptr<const Hardware> hardware = backend_->DescribeHardware();
  EXPECT_FALSE(hardware->Of(Format::Sized(GL_R16_EXT)).texture);
  EXPECT_FALSE(hardware->Has(Feature::kCubeMapArrays));
  for (const char* format :
       {"GL_STENCIL_INDEX8", "GL_DEPTH_COMPONENT24", "GL_DEPTH24_STENCIL8", "GL_RGB5_A1",
        "GL_COMPRESSED_R11_EAC", "DXT5", "SIGNED_RED_RGTC1", "BPTC_SIGNED_FLOAT"}) {
    ExpectToPass(format);
  }
}

}  // namespace
}  // namespace texgate::vulkan
