#include "tests/vulkan/fixture.h"

#include <cstdlib>
#include <random>
#include <stdexcept>
#include <utility>

// The layer's own records refer to each other, and so outlive the device. It reports the backend's
// leaks of Vulkan objects itself.
// NOLINTNEXTLINE(readability-identifier-naming): LeakSanitizer's hook.
extern "C" const char* __lsan_default_suppressions() {
  return "leak:libVkLayer_khronos_validation";
}

namespace texgate::vulkan {

void VulkanTest::Start(std::function<void(Functions&)> intercept) {
  // Lavapipe compiles a shader for each state of a sampler, and sooner if it does not optimise.
  setenv("GALLIVM_PERF", "nopt", /*overwrite=*/0);
  const char* const device = std::getenv("TEXGATE_VULKAN_DEVICE");
  auto opened = Open({.device = device != nullptr ? device : "",
                      .validate = true,
                      .intercept = std::move(intercept)});
  if (const auto* reason = std::get_if<std::string>(&opened)) throw std::runtime_error(*reason);
  backend_ = std::get<VulkanBackend>(opened).backend;
}

// The layer reports leaked objects when the device is destroyed.
void VulkanTest::TearDown() {
  backend_.reset();
  EXPECT_EQ(ValidationMessageCount(), messages_before_);
}

std::shared_ptr<Storage> MakeTexture(Backend& backend, GLenum format, Extent extent,
                                     const std::vector<std::byte>& pixels) {
  std::shared_ptr<Storage> storage;
  EXPECT_FALSE(backend.CreateStorage(TextureType::k2D, storage).failed());
  const Format sized = Format::Sized(format);
  ImageDefinition definition = {.image = {sized, extent}, .initialize = true};
  if (!pixels.empty()) {
    definition.pixels = {pixels.data(), sized->compressed() ? PixelFormat() : sized->transfer(),
                         ImageBytes(sized, {extent.width, 1}).size()};
  }
  EXPECT_FALSE(backend.DefineImage({storage.get()}, definition).failed());
  return storage;
}

std::vector<std::byte> ReadBack(Backend& backend, Storage& storage, GLenum format, Extent extent) {
  const Format sized = Format::Sized(format);
  std::vector<std::byte> pixels(ImageBytes(sized, extent).size());
  const PixelDestination destination = {pixels.data(), sized->transfer(),
                                        ImageBytes(sized, {extent.width, 1}).size()};
  EXPECT_FALSE(
      backend.Read({{&storage}}, {0, 0, extent.width, extent.height}, destination).failed());
  return pixels;
}

std::vector<std::byte> RandomBytes(size_t count, uint32_t seed) {
  std::mt19937 random(seed);
  std::vector<std::byte> bytes(count);
  for (std::byte& byte : bytes) byte = static_cast<std::byte>(random());
  return bytes;
}

}  // namespace texgate::vulkan
