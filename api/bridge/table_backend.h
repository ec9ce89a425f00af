// A host's table of functions, as the engine's Backend.
#ifndef TEXGATE_API_BRIDGE_TABLE_BACKEND_H_
#define TEXGATE_API_BRIDGE_TABLE_BACKEND_H_

#include <memory>
#include <string>
#include <variant>

#include "core/backend.h"
#include "texgate/backend.h"

namespace texgate::bridge {

// No operation throws, and only the two that create something allocate. It adds no locking.
class TableBackend final : public Backend, public std::enable_shared_from_this<TableBackend> {
 public:
  // The backend, or a sentence that names the field at fault. It owns the table only if it returns
  // a backend, whose storages and buffers then keep it alive, so that `destroy` comes last.
  static std::variant<std::shared_ptr<TableBackend>, std::string> Create(const tg_backend* table);

  TableBackend(const TableBackend&) = delete;
  TableBackend& operator=(const TableBackend&) = delete;
  ~TableBackend() override;

  // A storage that the host made. destroy_storage is called when its last user goes, but not if
  // this throws.
  std::shared_ptr<Storage> Adopt(void* handle);
  // Likewise, but it stays the host's to destroy.
  std::shared_ptr<Storage> Borrow(void* handle);

  // For a caller that fails after Create, and so must leave the table the host's.
  void Disown() { table_.destroy = nullptr; }

  bool can_sample() const { return table_.sample != nullptr; }

  std::shared_ptr<const Hardware> DescribeHardware() override { return hardware_; }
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
  class TableStorage;
  class TableBuffer;

  TableBackend() = default;

  // The one way in which the host's functions are called.
  template <typename Function, typename... Arguments>
  Status Call(Function* function, Arguments... arguments) const noexcept;
  template <typename Function, typename... Arguments>
  void Notify(Function* function, Arguments... arguments) const noexcept;

  tg_backend table_ = {};
  std::shared_ptr<const Hardware> hardware_;
};

}  // namespace texgate::bridge

#endif  // TEXGATE_API_BRIDGE_TABLE_BACKEND_H_
