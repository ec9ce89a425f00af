#include "api/bridge/table_backend.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>
#include <utility>

#include "api/bridge/table_check.h"
#include "api/bridge/values.h"

namespace texgate::bridge {
namespace {

template <typename Byte>
tg_pixels PixelsToC(const PixelMemory<Byte>& pixels) {
  return {.size = sizeof(tg_pixels),
          .format = pixels.format.format,
          .type = pixels.format.type,
          .row_pitch = pixels.row_pitch,
          .image_pitch = pixels.image_pitch,
          .data = const_cast<std::byte*>(pixels.data),
          .buffer = pixels.buffer != nullptr ? pixels.buffer->handle() : nullptr,
          .buffer_offset = pixels.buffer_offset};
}

tg_copy_region RegionToC(const CopyRegion& region) {
  const Offset& to = region.destination;
  return {ToC(region.source), ToC(region.area), to.x, to.y, to.z};
}

tg_blit_pair PairToC(const BlitRequest::Pair& pair) {
  return {ToC(pair.source), ToC(pair.destination)};
}

// Null if there is no value; otherwise `place`, which is given it.
template <typename Value, typename Converted>
const Converted* Optional(const std::optional<Value>& value, Converted (*convert)(const Value&),
                          Converted& place) {
  if (!value) return nullptr;
  place = convert(*value);
  return &place;
}

}  // namespace

template <typename Function, typename... Arguments>
Status TableBackend::Call(Function* function, Arguments... arguments) const noexcept {
  if (function == nullptr) return Status::OutOfMemory(0, 0);
  try {
    return FromC(function(table_.self, arguments...));
  } catch (...) {
    return Status::OutOfMemory(0, 0);
  }
}

template <typename Function, typename... Arguments>
void TableBackend::Notify(Function* function, Arguments... arguments) const noexcept {
  try {
    if (function != nullptr) function(table_.self, arguments...);
  } catch (...) {
    // These calls have no way to fail.
  }
}

// Both are made empty and filled in after, so that nothing can fail once the host has succeeded.

class TableBackend::TableStorage final : public Storage {
 public:
  explicit TableStorage(std::shared_ptr<TableBackend> backend) : backend_(std::move(backend)) {}
  ~TableStorage() override {
    if (owned_) backend_->Notify(backend_->table_.destroy_storage, handle_);
  }

  void Hold(void* handle, bool owned) {
    handle_ = handle;
    owned_ = owned;
  }
  void* handle() override { return handle_; }

 private:
  std::shared_ptr<TableBackend> backend_;
  void* handle_ = nullptr;
  bool owned_ = false;
};

// One that has no handle is on the heap.
class TableBackend::TableBuffer final : public BufferStorage {
 public:
  explicit TableBuffer(std::shared_ptr<TableBackend> backend) : backend_(std::move(backend)) {}
  ~TableBuffer() override {
    if (handle_ == nullptr) {
      std::free(data_);
    } else {
      backend_->Notify(backend_->table_.destroy_buffer, handle_);
    }
  }

  void Hold(void* handle, void* data) {
    handle_ = handle;
    data_ = data;
  }
  std::byte* data() override { return static_cast<std::byte*>(data_); }
  void* handle() override { return handle_; }

 private:
  std::shared_ptr<TableBackend> backend_;
  void* handle_ = nullptr;
  void* data_ = nullptr;
};

std::variant<std::shared_ptr<TableBackend>, std::string> TableBackend::Create(
    const tg_backend* table) {
  auto checked = CheckTable(table);
  if (auto* fault = std::get_if<std::string>(&checked)) return std::move(*fault);
  std::shared_ptr<TableBackend> backend(new TableBackend);
  backend->table_ = std::get<CheckedTable>(checked).table;
  backend->hardware_ = std::get<CheckedTable>(checked).hardware;
  return backend;
}

TableBackend::~TableBackend() { Notify(table_.destroy); }

std::shared_ptr<Storage> TableBackend::Adopt(void* handle) {
  auto storage = std::make_shared<TableStorage>(shared_from_this());
  storage->Hold(handle, /*owned=*/true);
  return storage;
}

std::shared_ptr<Storage> TableBackend::Borrow(void* handle) {
  auto storage = std::make_shared<TableStorage>(shared_from_this());
  storage->Hold(handle, /*owned=*/false);
  return storage;
}

Status TableBackend::CreateStorage(TextureType type, std::shared_ptr<Storage>& storage) try {
  auto created = std::make_shared<TableStorage>(shared_from_this());
  const tg_create_storage_request request = {sizeof request, ToC(type)};
  void* handle = nullptr;
  if (const Status status = Call(table_.create_storage, &request, &handle); status.failed()) {
    return status;
  }
  if (handle == nullptr) return Status::OutOfMemory(0, 0);
  created->Hold(handle, /*owned=*/true);
  storage = std::move(created);
  return {};
} catch (const std::bad_alloc&) {
  return Status::OutOfMemory(0, 0);
}

Status TableBackend::CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) try {
  auto created = std::make_shared<TableBuffer>(shared_from_this());
  if (table_.create_buffer == nullptr) {
    // Unlike new, calloc leaves the pages of a large buffer untouched.
    created->Hold(nullptr, std::calloc(static_cast<size_t>(std::max<int64_t>(bytes, 1)), 1));
  } else {
    const tg_create_buffer_request request = {sizeof request, bytes,
                                              buffer.use_count() == 1 ? buffer->handle() : nullptr};
    void* handle = nullptr;
    void* data = nullptr;
    if (const Status status = Call(table_.create_buffer, &request, &handle, &data);
        status.failed()) {
      return status;
    }
    if (handle != nullptr) created->Hold(handle, data);
  }
  if (created->data() == nullptr) return Status::OutOfMemory(0, 0);
  buffer = std::move(created);
  return {};
} catch (const std::bad_alloc&) {
  return Status::OutOfMemory(0, 0);
}

Status TableBackend::DefineImage(ImageRef image, const ImageDefinition& definition) {
  tg_pixels pixels = {};
  tg_copy_region copy = {};
  const tg_define_image_request request = {
      .size = sizeof request,
      .destination = ToC(image),
      .image = ToC(definition.image),
      .initialize = definition.initialize,
      .pixels = Optional(definition.pixels, PixelsToC<const std::byte>, pixels),
      .copy = Optional(definition.copy, RegionToC, copy)};
  return Call(table_.define_image, &request);
}

Status TableBackend::DefineLevels(Storage& storage, const MipChain& chain, bool initialize) {
  const tg_define_levels_request request = {sizeof request, storage.handle(), ToC(chain),
                                            initialize};
  return Call(table_.define_levels, &request);
}

Status TableBackend::GenerateMipmaps(Storage& storage, const MipChain& chain, bool decode_srgb) {
  const tg_generate_mipmaps_request request = {sizeof request, storage.handle(), ToC(chain),
                                               decode_srgb};
  return Call(table_.generate_mipmaps, &request);
}

Status TableBackend::Upload(ImageRef image, const Box& box, const PixelSource& pixels) {
  const tg_pixels source = PixelsToC(pixels);
  const tg_upload_request request = {sizeof request, ToC(image), ToC(box), &source};
  return Call(table_.upload, &request);
}

Status TableBackend::Copy(ImageRef image, const CopyRegion& region) {
  const tg_copy_request request = {sizeof request, ToC(image), RegionToC(region)};
  return Call(table_.copy, &request);
}

Status TableBackend::CopyImage(const ImageCopy& copy) {
  const tg_copy_image_request request = {sizeof request,        ToC(copy.source), ToC(copy.area),
                                         ToC(copy.destination), copy.x,           copy.y};
  return Call(table_.copy_image, &request);
}

Status TableBackend::Read(const Plane& plane, const Rect& area, const PixelDestination& pixels) {
  const tg_pixels destination = PixelsToC(pixels);
  const tg_read_request request = {sizeof request, ToC(plane), ToC(area), &destination};
  return Call(table_.read, &request);
}

Status TableBackend::Fill(const FillRequest& request) {
  std::array<tg_color_target, kMaxColorAttachments> targets = {};
  std::array<tg_blend_state, kMaxColorAttachments> blends = {};
  for (size_t i = 0; i < request.color_targets.size(); ++i) {
    const auto& [plane, mask, blend] = request.color_targets[i];
    if (blend != nullptr) blends[i] = ToC(*blend);
    targets[i] = {
        ToC(plane), {mask[0], mask[1], mask[2], mask[3]}, blend != nullptr ? &blends[i] : nullptr};
  }
  tg_plane depth = {};
  tg_plane stencil = {};
  const Texel& color = request.color;
  const tg_fill_request fill = {.size = sizeof fill,
                                .area = ToC(request.area),
                                .color_targets = targets.data(),
                                .color_target_count = request.color_targets.size(),
                                .color = {color[0], color[1], color[2], color[3]},
                                .depth_target = Optional(request.depth_target, ToC, depth),
                                .depth = request.depth,
                                .stencil_target = Optional(request.stencil_target, ToC, stencil),
                                .stencil = request.stencil,
                                .stencil_mask = request.stencil_mask};
  return Call(table_.fill, &fill);
}

Status TableBackend::Blit(const BlitRequest& request) {
  std::array<tg_blit_pair, kMaxColorAttachments> colors = {};
  std::transform(request.colors.begin(), request.colors.end(), colors.begin(), PairToC);
  tg_blit_pair depth = {};
  tg_blit_pair stencil = {};
  const tg_blit_request blit = {.size = sizeof blit,
                                .source = ToC(request.source),
                                .destination = ToC(request.destination),
                                .readable = ToC(request.readable),
                                .writable = ToC(request.writable),
                                .filter = request.filter,
                                .colors = colors.data(),
                                .color_count = request.colors.size(),
                                .depth = Optional(request.depth, PairToC, depth),
                                .stencil = Optional(request.stencil, PairToC, stencil)};
  return Call(table_.blit, &blit);
}

Status TableBackend::Sample(const SampleRequest& request, Texel& result) {
  const tg_sampler_state sampler = ToC(request.sampler);
  const auto& swizzle = request.swizzle;
  const auto& at = request.coordinates;
  const tg_sample_request lookup = {.size = sizeof lookup,
                                    .storage = request.storage->handle(),
                                    .levels = ToC(request.levels),
                                    .sampler = &sampler,
                                    .swizzle = {swizzle[0], swizzle[1], swizzle[2], swizzle[3]},
                                    .coordinates = {at[0], at[1], at[2], at[3]},
                                    .lod = request.lod,
                                    .reference = request.reference.value_or(0),
                                    .compare = request.reference.has_value(),
                                    .stencil = request.stencil,
                                    .seamless = request.seamless,
                                    .astc_hdr = request.astc_hdr};
  Texel texel = {0, 0, 0, 1};
  const Status status = can_sample() ? Call(table_.sample, &lookup, texel.data()) : Status();
  if (!status.failed()) result = texel;
  return status;
}

void TableBackend::Invalidate(const Plane& plane, GLenum aspect, const Rect& area) {
  const tg_invalidate_request request = {sizeof request, ToC(plane), aspect, ToC(area)};
  Notify(table_.invalidate, &request);
}

}  // namespace texgate::bridge
