#include "backends/null/null_backend.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace texgate {
namespace {

class HeapBuffer final : public BufferStorage {
 public:
  // calloc leaves large blocks untouched until they are written.
  explicit HeapBuffer(size_t bytes)
      : bytes_(static_cast<std::byte*>(std::calloc(bytes, 1)), std::free) {}

  std::byte* data() override { return bytes_.get(); }

 private:
  std::unique_ptr<std::byte, void (*)(void*)> bytes_;
};

class NullBackend final : public Backend {
 public:
  explicit NullBackend(int64_t largest_request) : largest_request_(largest_request) {}

  Status CreateStorage(TextureType /*type*/, std::shared_ptr<Storage>& storage) override {
    storage = std::make_shared<Storage>();
    return {};
  }

  Status CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) override {
    if (const Status status = Grant(bytes); status.out_of_memory) return status;
    auto created = std::make_shared<HeapBuffer>(static_cast<size_t>(bytes));
    if (created->data() == nullptr) return Status::OutOfMemory(bytes, 0);
    buffer = std::move(created);
    return {};
  }

  Status DefineImage(ImageRef /*image*/, const ImageDefinition& definition) override {
    const Image& image = definition.image;
    return Grant(ImageBytes(image.format, image.extent) * std::max<int>(1, image.samples));
  }

  Status DefineLevels(Storage& /*storage*/, const MipChain& chain, bool /*initialize*/) override {
    return GrantLevels(chain, chain.base_level);
  }

  Status GenerateMipmaps(Storage& /*storage*/, const MipChain& chain,
                         bool /*decode_srgb*/) override {
    return GrantLevels(chain, chain.base_level + 1);
  }

  Status Upload(ImageRef /*image*/, const Box& /*box*/, const PixelSource& /*pixels*/) override {
    return {};
  }
  Status Copy(ImageRef /*image*/, const CopyRegion& /*region*/) override { return {}; }
  Status CopyImage(const ImageCopy& /*copy*/) override { return {}; }
  Status Read(const Plane& /*plane*/, const Rect& /*area*/,
              const PixelDestination& /*pixels*/) override {
    return {};
  }
  Status Fill(const FillRequest& /*request*/) override { return {}; }
  Status Blit(const BlitRequest& /*request*/) override { return {}; }

  Status Sample(const SampleRequest& /*request*/, Texel& result) override {
    result = {};
    return {};
  }

 private:
  Status Grant(ByteCount bytes) const {
    if (bytes.value() <= largest_request_) return {};
    return Status::OutOfMemory(bytes.value(), largest_request_);
  }

  Status GrantLevels(const MipChain& chain, int first_level) const {
    ByteCount face;
    for (int level = first_level; level <= chain.last_level; ++level) {
      face = face + ImageBytes(chain.base.format, chain.Level(level).extent);
    }
    return Grant(face * FaceCount(chain.type) * std::max<int>(1, chain.base.samples));
  }

  int64_t largest_request_;
};

}  // namespace

std::shared_ptr<Backend> MakeNullBackend(int64_t largest_request) {
  return std::make_shared<NullBackend>(largest_request);
}

}  // namespace texgate
