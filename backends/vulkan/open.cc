#include "backends/vulkan/open.h"

#include <new>
#include <utility>

#include "backends/common/host_buffer.h"
#include "backends/common/regions.h"
#include "backends/vulkan/blit.h"
#include "backends/vulkan/describe.h"
#include "backends/vulkan/fill.h"
#include "backends/vulkan/image_set.h"
#include "backends/vulkan/mipmap.h"
#include "backends/vulkan/sample.h"
#include "backends/vulkan/transfer.h"

namespace texgate::vulkan {
namespace {

class DeviceBackend final : public Backend {
 public:
  explicit DeviceBackend(const Options& options)
      : gpu_(options),
        hardware_(std::make_shared<Hardware>(Describe(gpu_))),
        buffer_budget_(gpu_.device.largest_heap()) {}

  std::string device_name() const { return gpu_.device.properties().deviceName; }

  std::shared_ptr<const Hardware> DescribeHardware() override { return hardware_; }

  Status CreateStorage(TextureType type, std::shared_ptr<Storage>& storage) override {
    return Attempt([&] { storage = std::make_shared<ImageSet>(type); });
  }

  Status CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) override {
    return Attempt([&] { Check(CreateHostBuffer(buffer_budget_, bytes, buffer)); });
  }

  Status DefineImage(ImageRef image, const ImageDefinition& definition) override {
    return Attempt([&] {
      ImageSet& images = ImageSet::Of(*image.storage);
      if (!definition.image.format || definition.image.extent.empty()) {
        images.Remove(image.index);
        return;
      }
      ImageSet::Images fresh = images.NewImage(gpu_, image.index, definition.image);
      TexelImage& target = fresh.begin()->second;
      if (definition.pixels) UploadPixels(gpu_, target, target.bounds(), *definition.pixels);
      if (definition.copy) CopyTexels(gpu_, target, *definition.copy);
      images.Replace(std::move(fresh));
    });
  }

  Status DefineLevels(Storage& storage, const MipChain& chain, bool /*initialize*/) override {
    return Attempt([&] {
      ImageSet::Images fresh;
      if (chain.base.format && !chain.base.extent.empty()) fresh = ImageSet::NewChain(gpu_, chain);
      ImageSet::Of(storage).Clear();
      ImageSet::Of(storage).Replace(std::move(fresh));
    });
  }

  Status GenerateMipmaps(Storage& storage, const MipChain& chain, bool decode_srgb) override {
    return Attempt([&] { MakeMipmaps(gpu_, ImageSet::Of(storage), chain, decode_srgb); });
  }

  Status Upload(ImageRef image, const Box& box, const PixelSource& pixels) override {
    return Attempt([&] { UploadPixels(gpu_, ImageOf(image), box, pixels); });
  }

  Status Copy(ImageRef image, const CopyRegion& region) override {
    return Attempt([&] { CopyTexels(gpu_, ImageOf(image), region); });
  }

  Status CopyImage(const ImageCopy& copy) override {
    return Attempt([&] { CopyBits(gpu_, copy); });
  }

  Status Read(const Plane& plane, const Rect& area, const PixelDestination& pixels) override {
    return Attempt([&] { ReadPixels(gpu_, ImageOf(plane.image), BoxOf(plane, area), pixels); });
  }

  Status Fill(const FillRequest& request) override {
    return Attempt([&] { FillTargets(gpu_, request); });
  }

  Status Blit(const BlitRequest& request) override {
    return Attempt([&] { BlitPlanes(gpu_, request); });
  }

  Status Sample(const SampleRequest& request, Texel& result) override {
    return Attempt([&] { result = SampleTexture(gpu_, request); });
  }

 private:
  // All that can fail comes before the one submission that changes what an image holds.
  template <typename Operation>
  Status Attempt(const Operation& operation) {
    if (lost_) return Status::DeviceLost();
    try {
      gpu_.pipelines.Trim();
      operation();
      return {};
    } catch (const Failure& failure) {
      lost_ = failure.status.device_lost;
      return failure.status;
    } catch (const std::bad_alloc&) {
      return Status::OutOfMemory(0, 0);
    }
  }

  Gpu gpu_;
  std::shared_ptr<const Hardware> hardware_;
  Account buffer_budget_;
  bool lost_ = false;
};

}  // namespace

std::variant<VulkanBackend, std::string> Open(const Options& options) {
  try {
    const auto backend = std::make_shared<DeviceBackend>(options);
    return VulkanBackend{backend, backend->device_name()};
  } catch (const Unavailable& unavailable) {
    return unavailable.reason;
  } catch (const Failure& failure) {
    if (failure.status.device_lost) return "the Vulkan device was lost as it started: try again";
    return "the Vulkan device ran out of memory as it started: free some and try again";
  } catch (const std::bad_alloc&) {
    return "out of memory";
  }
}

}  // namespace texgate::vulkan
