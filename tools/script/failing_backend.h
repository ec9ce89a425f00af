// A backend that counts the requests it passes on to another, and can fail one of them.
#ifndef TEXGATE_TOOLS_SCRIPT_FAILING_BACKEND_H_
#define TEXGATE_TOOLS_SCRIPT_FAILING_BACKEND_H_

#include <cstdint>
#include <memory>
#include <utility>

#include "core/backend.h"

namespace texgate::script {

class FailingBackend : public Backend {
 public:
  // It claims the hardware that is given, or else the inner backend's.
  explicit FailingBackend(std::shared_ptr<Backend> inner,
                          std::shared_ptr<const Hardware> hardware = nullptr)
      : inner_(std::move(inner)),
        hardware_(hardware ? std::move(hardware) : inner_->DescribeHardware()) {}

  int64_t requests() const { return requests_; }

  // Counting from 1, from now. A hint, which cannot fail, is not counted. Zero calls it off.
  void FailRequest(int64_t ordinal, Status failure) {
    until_failure_ = ordinal;
    failure_ = failure;
  }

  std::shared_ptr<const Hardware> DescribeHardware() override { return hardware_; }
  Status CreateStorage(TextureType type, std::shared_ptr<Storage>& storage) override {
    return Fails() ? failure_ : inner_->CreateStorage(type, storage);
  }
  Status CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) override {
    return Fails() ? failure_ : inner_->CreateBuffer(bytes, buffer);
  }
  Status DefineImage(ImageRef image, const ImageDefinition& definition) override {
    return Fails() ? failure_ : inner_->DefineImage(image, definition);
  }
  Status DefineLevels(Storage& storage, const MipChain& chain, bool initialize) override {
    return Fails() ? failure_ : inner_->DefineLevels(storage, chain, initialize);
  }
  Status GenerateMipmaps(Storage& storage, const MipChain& chain, bool decode_srgb) override {
    return Fails() ? failure_ : inner_->GenerateMipmaps(storage, chain, decode_srgb);
  }
  Status Upload(ImageRef image, const Box& box, const PixelSource& pixels) override {
    return Fails() ? failure_ : inner_->Upload(image, box, pixels);
  }
  Status Copy(ImageRef image, const CopyRegion& region) override {
    return Fails() ? failure_ : inner_->Copy(image, region);
  }
  Status CopyImage(const ImageCopy& copy) override {
    return Fails() ? failure_ : inner_->CopyImage(copy);
  }
  Status Read(const Plane& plane, const Rect& area, const PixelDestination& pixels) override {
    return Fails() ? failure_ : inner_->Read(plane, area, pixels);
  }
  Status Fill(const FillRequest& request) override {
    return Fails() ? failure_ : inner_->Fill(request);
  }
  Status Blit(const BlitRequest& request) override {
    return Fails() ? failure_ : inner_->Blit(request);
  }
  Status Sample(const SampleRequest& request, Texel& result) override {
    return Fails() ? failure_ : inner_->Sample(request, result);
  }
  void Invalidate(const Plane& plane, GLenum aspect, const Rect& area) override {
    ++requests_;
    inner_->Invalidate(plane, aspect, area);
  }

 private:
  bool Fails() {
    ++requests_;
    return until_failure_ > 0 && --until_failure_ == 0;
  }

  std::shared_ptr<Backend> inner_;
  std::shared_ptr<const Hardware> hardware_;
  int64_t requests_ = 0;
  int64_t until_failure_ = 0;
  Status failure_;
};

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_FAILING_BACKEND_H_
