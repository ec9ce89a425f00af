// A Vulkan backend whose test fails if the validation layer says anything.
#ifndef TEXGATE_TESTS_VULKAN_FIXTURE_H_
#define TEXGATE_TESTS_VULKAN_FIXTURE_H_

#include <gtest/gtest.h>

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

#include "backends/vulkan/open.h"

namespace texgate::vulkan {

class VulkanTest : public testing::Test {
 protected:
  // Replaces the backend. `intercept` sees Vulkan's functions before they are used.
  void Start(std::function<void(Functions&)> intercept = {});
  void TearDown() override;

  std::shared_ptr<Backend> backend_;

 private:
  int64_t messages_before_ = ValidationMessageCount();
};

// A 2D texture of one level, from tightly packed pixels of its own layout, if there are any.
std::shared_ptr<Storage> MakeTexture(Backend& backend, GLenum format, Extent extent,
                                     const std::vector<std::byte>& pixels = {});

// Level 0, tightly packed in the format's own layout.
std::vector<std::byte> ReadBack(Backend& backend, Storage& storage, GLenum format, Extent extent);

std::vector<std::byte> RandomBytes(size_t count, uint32_t seed);

}  // namespace texgate::vulkan

#endif  // TEXGATE_TESTS_VULKAN_FIXTURE_H_
