#include "api/bridge/backend_table.h"

#include <algorithm>
#include <array>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <utility>

#include "api/bridge/hardware_description.h"
#include "api/bridge/last_error.h"
#include "api/bridge/sized_struct.h"
#include "api/bridge/values.h"

namespace texgate::bridge {
namespace {

struct Self {
  std::shared_ptr<Backend> backend;
  std::optional<HardwareDescription> hardware;
  std::mutex mutex;
};

// What the handles point to.
using HeldStorage = std::shared_ptr<Storage>;
using HeldBuffer = std::shared_ptr<BufferStorage>;

void Require(bool condition, const char* complaint) {
  if (!condition) throw std::invalid_argument(complaint);
}

Storage* StorageOf(void* handle) {
  Require(handle != nullptr, "a storage in the request is NULL");
  return static_cast<HeldStorage*>(handle)->get();
}

ImageRef ImageOf(const tg_image_ref& image) {
  return {StorageOf(image.storage), {image.face, image.level}};
}

Plane PlaneOf(const tg_plane& plane) { return FromC(plane, StorageOf(plane.storage)); }

CopyRegion RegionOf(const tg_copy_region& region) {
  return {PlaneOf(region.source), FromC(region.area), {region.x, region.y, region.z}};
}

BlitRequest::Pair PairOf(const tg_blit_pair& pair) {
  return {PlaneOf(pair.source), PlaneOf(pair.destination)};
}

// The buffer's handle may be the host's own, and so is dropped.
template <typename Byte>
PixelMemory<Byte> MemoryOf(const tg_pixels* given) {
  const tg_pixels pixels = ReadSized(given);
  Require(pixels.data != nullptr,
          "tg_pixels.data is NULL, but a built-in backend reaches pixels only by their address");
  return {static_cast<Byte*>(pixels.data),
          {pixels.format, pixels.type},
          pixels.row_pitch,
          pixels.image_pitch};
}

Status CreateStorage(Backend& backend, const tg_create_storage_request& request, void** storage) {
  const std::optional<TextureType> type = TextureTypeOf(request.target);
  Require(type && type != TextureType::kBuffer && type != TextureType::kExternal,
          "tg_create_storage_request.target is not that of a texture with images");
  auto held = std::make_unique<HeldStorage>();
  const Status status = backend.CreateStorage(*type, *held);
  if (!status.failed()) *storage = held.release();
  return status;
}

Status CreateBuffer(Backend& backend, const tg_create_buffer_request& request, void** buffer,
                    void** data) {
  auto held = std::make_unique<HeldBuffer>();
  // The backend counts the bytes of the buffer that it replaces as free.
  HeldBuffer& place =
      request.replaces != nullptr ? *static_cast<HeldBuffer*>(request.replaces) : *held;
  if (const Status status = backend.CreateBuffer(request.bytes, place); status.failed()) {
    return status;
  }
  held->swap(place);
  *data = (*held)->data();
  *buffer = held.release();
  return {};
}

Status DefineImage(Backend& backend, const tg_define_image_request& request) {
  ImageDefinition definition = {FromC(request.image), request.initialize};
  Require(definition.image.format || definition.image.extent.empty(),
          "tg_image.format is not a sized or compressed format");
  if (request.pixels != nullptr) definition.pixels = MemoryOf<const std::byte>(request.pixels);
  if (request.copy != nullptr) definition.copy = RegionOf(*request.copy);
  return backend.DefineImage(ImageOf(request.destination), definition);
}

MipChain ChainOf(const tg_mip_chain& levels) {
  const MipChain chain = FromC(levels);
  Require(static_cast<bool>(chain.base.format),
          "tg_mip_chain.base.format is not a sized or compressed format");
  return chain;
}

Status DefineLevels(Backend& backend, const tg_define_levels_request& request) {
  return backend.DefineLevels(*StorageOf(request.storage), ChainOf(request.levels),
                              request.initialize);
}

Status GenerateMipmaps(Backend& backend, const tg_generate_mipmaps_request& request) {
  return backend.GenerateMipmaps(*StorageOf(request.storage), ChainOf(request.levels),
                                 request.decode_srgb);
}

Status Upload(Backend& backend, const tg_upload_request& request) {
  return backend.Upload(ImageOf(request.destination), FromC(request.box),
                        MemoryOf<const std::byte>(request.pixels));
}

Status Copy(Backend& backend, const tg_copy_request& request) {
  return backend.Copy(ImageOf(request.destination), RegionOf(request.region));
}

Status CopyImage(Backend& backend, const tg_copy_image_request& request) {
  return backend.CopyImage({PlaneOf(request.source), FromC(request.area),
                            PlaneOf(request.destination), request.x, request.y});
}

Status Read(Backend& backend, const tg_read_request& request) {
  return backend.Read(PlaneOf(request.source), FromC(request.area),
                      MemoryOf<std::byte>(request.pixels));
}

Status Fill(Backend& backend, const tg_fill_request& request) {
  std::array<ColorTarget, kMaxColorAttachments> targets = {};
  std::array<BlendState, kMaxColorAttachments> blends = {};
  Require(request.color_target_count <= targets.size(),
          "tg_fill_request.color_target_count is more than 16");
  for (size_t i = 0; i < request.color_target_count; ++i) {
    const tg_color_target& target = request.color_targets[i];
    if (target.blend != nullptr) blends[i] = FromC(*target.blend);
    targets[i] = {PlaneOf(target.plane), std::to_array(target.mask),
                  target.blend != nullptr ? &blends[i] : nullptr};
  }
  FillRequest fill = {.area = FromC(request.area),
                      .color_targets = {targets.data(), request.color_target_count},
                      .color = std::to_array(request.color),
                      .depth = request.depth,
                      .stencil = request.stencil,
                      .stencil_mask = request.stencil_mask};
  if (request.depth_target != nullptr) fill.depth_target = PlaneOf(*request.depth_target);
  if (request.stencil_target != nullptr) fill.stencil_target = PlaneOf(*request.stencil_target);
  return backend.Fill(fill);
}

Status Blit(Backend& backend, const tg_blit_request& request) {
  std::array<BlitRequest::Pair, kMaxColorAttachments> colors = {};
  Require(request.color_count <= colors.size(), "tg_blit_request.color_count is more than 16");
  std::transform(request.colors, request.colors + request.color_count, colors.begin(), PairOf);
  BlitRequest blit = {.source = FromC(request.source),
                      .destination = FromC(request.destination),
                      .readable = FromC(request.readable),
                      .writable = FromC(request.writable),
                      .filter = request.filter,
                      .colors = {colors.data(), request.color_count}};
  if (request.depth != nullptr) blit.depth = PairOf(*request.depth);
  if (request.stencil != nullptr) blit.stencil = PairOf(*request.stencil);
  return backend.Blit(blit);
}

Status Sample(Backend& backend, const tg_sample_request& request, double* result) {
  SampleRequest lookup = {.storage = StorageOf(request.storage),
                          .levels = ChainOf(request.levels),
                          .sampler = FromC(ReadSized(request.sampler)),
                          .swizzle = std::to_array(request.swizzle),
                          .seamless = request.seamless,
                          .coordinates = std::to_array(request.coordinates),
                          .lod = request.lod,
                          .stencil = request.stencil,
                          .astc_hdr = request.astc_hdr};
  if (request.compare) lookup.reference = request.reference;
  Texel texel = {};
  const Status status = backend.Sample(lookup, texel);
  if (!status.failed()) std::copy(texel.begin(), texel.end(), result);
  return status;
}

Status Invalidate(Backend& backend, const tg_invalidate_request& request) {
  backend.Invalidate(PlaneOf(request.plane), request.aspect, FromC(request.area));
  return {};
}

template <auto kOperation, typename Request, typename... Results>
tg_status Serve(void* self, const Request* request, Results... results) {
  const auto serve = [&] {
    Self& owner = *static_cast<Self*>(self);
    const std::scoped_lock lock(owner.mutex);
    return ToC(kOperation(*owner.backend, ReadSized(request), results...));
  };
  return Guarded(serve, tg_out_of_memory(0, 0));
}

template <typename Held>
void Release(void* self, void* handle) {
  const std::scoped_lock lock(static_cast<Self*>(self)->mutex);
  delete static_cast<Held*>(handle);
}

}  // namespace

tg_backend TableOf(std::shared_ptr<Backend> backend) {
  auto owner = std::make_unique<Self>();
  if (const auto hardware = backend->DescribeHardware()) owner->hardware.emplace(*hardware);
  owner->backend = std::move(backend);
  const tg_hardware* const hardware = owner->hardware ? owner->hardware->get() : nullptr;
  return {
      .size = sizeof(tg_backend),
      .self = owner.release(),
      .destroy = [](void* self) { delete static_cast<Self*>(self); },
      .hardware = hardware,
      .create_storage = Serve<CreateStorage>,
      .destroy_storage = Release<HeldStorage>,
      .define_image = Serve<DefineImage>,
      .define_levels = Serve<DefineLevels>,
      .generate_mipmaps = Serve<GenerateMipmaps>,
      .upload = Serve<Upload>,
      .copy = Serve<Copy>,
      .read = Serve<Read>,
      .fill = Serve<Fill>,
      .blit = Serve<Blit>,
      .copy_image = Serve<CopyImage>,
      .sample = Serve<Sample>,
      .invalidate = [](void* self,
                       const tg_invalidate_request* request) { Serve<Invalidate>(self, request); },
      .create_buffer = Serve<CreateBuffer>,
      .destroy_buffer = Release<HeldBuffer>};
}

}  // namespace texgate::bridge
