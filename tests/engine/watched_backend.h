// A backend that counts the requests it passes on to another, and can be made to fail them.
#ifndef TEXGATE_TESTS_ENGINE_WATCHED_BACKEND_H_
#define TEXGATE_TESTS_ENGINE_WATCHED_BACKEND_H_

#include <cstdint>
#include <memory>
#include <utility>

#include "core/backend.h"

namespace texgate::tests {

class WatchedBackend final : public Backend {
 public:
  explicit WatchedBackend(std::shared_ptr<Backend> inner) : inner_(std::move(inner)) {}

  int64_t requests() const { return requests_; }

  // From now on it has no memory for a buffer, and cannot tell how much it lacks.
  void FailBuffers() { fails_buffers_ = true; }

  void ClaimHardware(const Hardware& hardware) { hardware_ = std::make_shared<Hardware>(hardware); }
  std::shared_ptr<const Hardware> DescribeHardware() override { return hardware_; }

  Status CreateStorage(TextureType type, std::shared_ptr<Storage>& storage) override {
    return Inner().CreateStorage(type, storage);
  }
  Status CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) override {
    Backend& inner = Inner();
    return fails_buffers_ ? Status::OutOfMemory(0, 0) : inner.CreateBuffer(bytes, buffer);
  }
  Status DefineImage(ImageRef image, const ImageDefinition& definition) override {
    return Inner().DefineImage(image, definition);
  }
  Status DefineLevels(Storage& storage, const MipChain& chain, bool initialize) override {
    return Inner().DefineLevels(storage, chain, initialize);
  }
  Status GenerateMipmaps(Storage& storage, const MipChain& chain, bool decode_srgb) override {
    return Inner().GenerateMipmaps(storage, chain, decode_srgb);
  }
  Status Upload(ImageRef image, const Box& box, const PixelSource& pixels) override {
    return Inner().Upload(image, box, pixels);
  }
  Status Copy(ImageRef image, const CopyRegion& region) override {
    return Inner().Copy(image, region);
  }
  Status CopyImage(const ImageCopy& copy) override { return Inner().CopyImage(copy); }
  Status Read(const Plane& plane, const Rect& area, const PixelDestination& pixels) override {
    return Inner().Read(plane, area, pixels);
  }
  Status Fill(const FillRequest& request) override { return Inner().Fill(request); }
  Status Blit(const BlitRequest& request) override { return Inner().Blit(request); }
  Status Sample(const SampleRequest& request, Texel& result) override {
    return Inner().Sample(request, result);
  }
  void Invalidate(const Plane& plane, GLenum aspect, const Rect& area) override {
    Inner().Invalidate(plane, aspect, area);
  }

 private:
  Backend& Inner() {
    ++requests_;
    return *inner_;
  }

  std::shared_ptr<Backend> inner_;
  std::shared_ptr<const Hardware> hardware_;
  int64_t requests_ = 0;
  bool fails_buffers_ = false;
};

}  // namespace texgate::tests

#endif  // TEXGATE_TESTS_ENGINE_WATCHED_BACKEND_H_
