// Failures of the device: each call that can fail is made to, in turn.
#include <array>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "tests/vulkan/fixture.h"

namespace texgate::vulkan {
namespace {

Functions real;
int calls_until_failure = -1;
VkResult failure = VK_ERROR_OUT_OF_DEVICE_MEMORY;

template <auto... kFunctions>
void MakeFallible(Functions& vk) {
  ((vk.*kFunctions = [](auto... arguments) -> VkResult {
     return calls_until_failure-- == 0 ? failure : (real.*kFunctions)(arguments...);
   }),
   ...);
}

void Intercept(Functions& vk) {
  real = vk;
  using F = Functions;
  MakeFallible<&F::AllocateCommandBuffers, &F::AllocateDescriptorSets, &F::AllocateMemory,
               &F::BeginCommandBuffer, &F::BindBufferMemory, &F::BindImageMemory, &F::CreateBuffer,
               &F::CreateCommandPool, &F::CreateComputePipelines, &F::CreateDescriptorPool,
               &F::CreateDescriptorSetLayout, &F::CreateDevice, &F::CreateFramebuffer,
               &F::CreateGraphicsPipelines, &F::CreateImage, &F::CreateImageView,
               &F::CreatePipelineLayout, &F::CreateRenderPass, &F::CreateSampler,
               &F::CreateShaderModule, &F::EndCommandBuffer, &F::MapMemory, &F::QueueSubmit>(vk);
}

constexpr Extent kSize = {4, 4};
constexpr Rect kAll = {0, 0, 4, 4};

// Images for operations to work on.
struct Scene {
  explicit Scene(Backend& owner) : backend(owner) {}

  std::vector<std::vector<std::byte>> Contents() const {
    const auto bits = MakeTexture(backend, GL_RG32UI, {1, 1});
    EXPECT_FALSE(backend.CopyImage({{{blocks.get()}}, kAll, {{bits.get()}}}).failed());
    return {ReadBack(backend, *color, GL_RGBA8, kSize),
            ReadBack(backend, *packed, GL_RGB565, kSize),
            ReadBack(backend, *depth, GL_DEPTH24_STENCIL8, kSize),
            ReadBack(backend, *bits, GL_RG32UI, {1, 1})};
  }

  Backend& backend;
  std::vector<std::byte> pixels = RandomBytes(64, 1);
  std::shared_ptr<Storage> color = MakeTexture(backend, GL_RGBA8, kSize, RandomBytes(64, 2));
  std::shared_ptr<Storage> packed = MakeTexture(backend, GL_RGB565, kSize, RandomBytes(32, 3));
  std::shared_ptr<Storage> depth = MakeTexture(backend, GL_DEPTH24_STENCIL8, kSize);
  std::shared_ptr<Storage> blocks =
      MakeTexture(backend, GL_COMPRESSED_RGB8_ETC2, kSize, RandomBytes(8, 4));
  std::shared_ptr<Storage> wide = MakeTexture(backend, GL_RG32UI, {1, 1}, RandomBytes(8, 5));
};

MipChain ChainOf(GLenum format, int last_level) {
  return {TextureType::k2D, {Format::Sized(format), kSize}, 0, last_level};
}

struct Operation {
  const char* name;
  Status (*run)(Scene&);
  bool changes = true;  // What Scene::Contents shows.
};

const auto kOperations = std::to_array<Operation>({
    {"DefineImage",
     [](Scene& s) {
       return s.backend.DefineImage(
           {s.color.get()},
           {.image = ChainOf(GL_RGBA8, 0).base, .copy = CopyRegion{{{s.packed.get()}}, kAll}});
     }},
    {"DefineLevels",
     [](Scene& s) { return s.backend.DefineLevels(*s.color, ChainOf(GL_RGBA8, 2), true); }},
    {"Upload",
     [](Scene& s) {
       return s.backend.Upload({s.color.get()}, {{}, {2, 2}},
                               {s.pixels.data(), {GL_RGBA, GL_UNSIGNED_BYTE}, 8});
     }},
    {"Copy",
     [](Scene& s) {
       return s.backend.Copy({s.color.get()}, {{{s.color.get()}}, {0, 0, 3, 3}, {1, 1}});
     }},
    {"CopyImage",
     [](Scene& s) {
       return s.backend.CopyImage({{{s.wide.get()}}, {0, 0, 1, 1}, {{s.blocks.get()}}});
     }},
    {"Read",
     [](Scene& s) {
       return s.backend.Read({{s.color.get()}}, kAll,
                             {s.pixels.data(), {GL_RGBA, GL_UNSIGNED_BYTE}, 16});
     },
     false},
    {"Fill",
     [](Scene& s) {
       const std::array<ColorTarget, 2> targets = {
           {{{{s.color.get()}}}, {{{s.packed.get()}}, {true, false, true, true}}}};
       return s.backend.Fill({kAll,
                              targets,
                              {1, 1, 0, 1},
                              Plane{{s.depth.get()}},
                              0.5,
                              Plane{{s.depth.get()}},
                              7,
                              3});
     }},
    {"Blit",
     [](Scene& s) {
       const BlitRequest::Pair pair = {{{s.color.get()}}, {{s.packed.get()}}};
       return s.backend.Blit({{0, 0, 2, 2}, {4, 4, 0, 0}, kAll, kAll, GL_LINEAR, {&pair, 1}});
     }},
    {"MipmapsAndSample",
     [](Scene& s) {
       const Status status = s.backend.GenerateMipmaps(*s.color, ChainOf(GL_RGBA8, 2), true);
       Texel texel = {};
       return status.failed() ? status
                              : s.backend.Sample({s.color.get(), ChainOf(GL_RGBA8, 2)}, texel);
     },
     false},
    {"SampleBlocks",
     [](Scene& s) {
       Texel texel = {};
       return s.backend.Sample({s.blocks.get(), ChainOf(GL_COMPRESSED_RGB8_ETC2, 0)}, texel);
     },
     false},
});

class FaultTest : public VulkanTest {
 protected:
  FaultTest() {
    calls_until_failure = -1;
    failure = VK_ERROR_OUT_OF_DEVICE_MEMORY;
  }
};

TEST_F(FaultTest, AFailedOperationChangesNothing) {
  Start(Intercept);
  for (const Operation& operation : kOperations) {
    const auto before = Scene(*backend_).Contents();
    Scene scene(*backend_);
    int calls = 0;
    for (;; ++calls) {
      SCOPED_TRACE(operation.name + std::string(", call ") + std::to_string(calls));
      calls_until_failure = calls;
      const Status status = operation.run(scene);
      const bool injected = std::exchange(calls_until_failure, -1) < 0;
      ASSERT_EQ(status.out_of_memory, injected);
      ASSERT_FALSE(status.device_lost);
      ASSERT_EQ(scene.Contents() != before, !injected && operation.changes);
      if (!injected) break;
    }
    EXPECT_GT(calls, 0) << operation.name;
  }
}

TEST_F(FaultTest, AFailedStartGivesAReason) {
  int calls = 0;
  for (;; ++calls) {
    calls_until_failure = calls;
    const auto opened = Open({.validate = true, .intercept = Intercept});
    ASSERT_EQ(std::holds_alternative<std::string>(opened), calls_until_failure < 0);
    if (calls_until_failure >= 0) break;
  }
  EXPECT_GT(calls, 1);
}

TEST_F(FaultTest, ALostDeviceStaysLost) {
  Start(Intercept);
  Scene scene(*backend_);
  failure = VK_ERROR_DEVICE_LOST;
  calls_until_failure = 0;
  for (const Operation& operation : kOperations) {
    const Status status = operation.run(scene);
    EXPECT_TRUE(status.device_lost) << operation.name;
    EXPECT_FALSE(status.out_of_memory) << operation.name;
  }
}

TEST_F(FaultTest, ImagesAndBuffersMustFitTheHeap) {
  constexpr int64_t kMebibyte = 1 << 20;
  Start([](Functions& vk) {
    real = vk;
    vk.GetPhysicalDeviceMemoryProperties = [](VkPhysicalDevice device,
                                              VkPhysicalDeviceMemoryProperties* memory) {
      real.GetPhysicalDeviceMemoryProperties(device, memory);
      memory->memoryHeapCount = 1;
      memory->memoryHeaps[0].size = 3 * kMebibyte;
      for (VkMemoryType& type : memory->memoryTypes) type.heapIndex = 0;
    };
  });
  const auto texture = MakeTexture(*backend_, GL_RGBA8, {1, 1}, RandomBytes(4, 1));
  const Status huge =
      backend_->DefineImage({texture.get()}, {{Format::Sized(GL_RGBA32F), {16384, 16384}}});
  EXPECT_TRUE(huge.out_of_memory);
  EXPECT_EQ(huge.needed_bytes, 4096 * kMebibyte);
  EXPECT_EQ(huge.available_bytes, 3 * kMebibyte);

  auto hog = MakeTexture(*backend_, GL_RGBA8, {1024, 512});
  const ImageDefinition large = {{Format::Sized(GL_RGBA8), {1024, 512}}};
  EXPECT_TRUE(backend_->DefineImage({texture.get()}, large).out_of_memory);
  EXPECT_EQ(ReadBack(*backend_, *texture, GL_RGBA8, {1, 1}), RandomBytes(4, 1));
  hog.reset();
  EXPECT_FALSE(backend_->DefineImage({texture.get()}, large).failed());

  std::shared_ptr<BufferStorage> buffer;
  EXPECT_TRUE(backend_->CreateBuffer(4 * kMebibyte, buffer).out_of_memory);
  EXPECT_FALSE(backend_->CreateBuffer(kMebibyte, buffer).failed());
}

}  // namespace
}  // namespace texgate::vulkan
