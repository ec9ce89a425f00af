// A backend that holds each request against the contract of core/backend.h before passing it on.
#ifndef TEXGATE_FUZZ_SEQUENCE_CONTRACT_BACKEND_H_
#define TEXGATE_FUZZ_SEQUENCE_CONTRACT_BACKEND_H_

#include <cstddef>
#include <memory>
#include <span>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/backend.h"

namespace texgate::fuzz {

// It keeps its own books of what has been defined, and so does not rely on the engine's state.
class ContractBackend final : public Backend {
 public:
  // A definition of more than `most_bytes` runs out of memory here, whatever `inner` could hold.
  ContractBackend(std::shared_ptr<Backend> inner, int64_t most_bytes)
      : inner_(std::move(inner)), most_bytes_(most_bytes) {}

  // Pixels that start in the call's client memory must end there.
  void SetClientMemory(std::span<const std::byte> memory) { client_memory_ = memory; }

  // What was wrong with the first bad request, which was not passed on. Empty if there was none.
  std::string_view breach() const { return breach_; }

  std::shared_ptr<const Hardware> DescribeHardware() override { return inner_->DescribeHardware(); }
  Status CreateStorage(TextureType type, std::shared_ptr<Storage>& storage) override;
  Status CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) override;
  Status DefineImage(ImageRef image, const ImageDefinition& definition) override;
  Status DefineLevels(Storage& storage, const MipChain& chain, bool initialize) override;
  Status GenerateMipmaps(Storage& storage, const MipChain& chain, bool decode_srgb) override;
  Status Upload(ImageRef image, const Box& box, const PixelSource& pixels) override;
  Status Copy(ImageRef image, const CopyRegion& region) override;
  Status CopyImage(const ImageCopy& copy) override;
  Status Read(const Plane& plane, const Rect& area, const PixelDestination& pixels) override;
  Status Fill(const FillRequest& request) override;
  Status Blit(const BlitRequest& request) override;
  Status Sample(const SampleRequest& request, Texel& result) override;
  void Invalidate(const Plane& plane, GLenum aspect, const Rect& area) override;

 private:
  struct Books {
    Image& At(ImageIndex index);
    void Enter(const MipChain& chain, int first_level);

    TextureType type = TextureType::k2D;
    std::vector<std::pair<ImageIndex, Image>> images = {};
  };

  void Require(bool holds, std::string_view otherwise);
  // Fails if the contract has been broken, or the bytes are too many.
  Status Admit(ByteCount bytes = {}) const;

  Books& BooksOf(const Storage* storage);
  Image ImageAt(ImageRef image);
  void CheckBox(const Image& image, const Box& box);
  Image CheckArea(const Plane& plane, const Rect& area);
  void CheckChain(Storage& storage, const MipChain& chain);
  void CheckDefined(Storage& storage, const MipChain& chain, int last_level);
  void CheckCopy(const Image& destination, const CopyRegion& region);
  template <typename Byte>
  void CheckMemory(const PixelMemory<Byte>& pixels, Format format, Extent extent);

  std::shared_ptr<Backend> inner_;
  int64_t most_bytes_;
  std::span<const std::byte> client_memory_;
  std::string_view breach_;
  std::unordered_map<const Storage*, Books> books_;
  std::unordered_map<const BufferStorage*, int64_t> buffer_sizes_;
};

}  // namespace texgate::fuzz

#endif  // TEXGATE_FUZZ_SEQUENCE_CONTRACT_BACKEND_H_
