#include "fuzz/sequence/contract_backend.h"

#include <algorithm>
#include <cstdint>

namespace texgate::fuzz {
namespace {

bool Within(int64_t start, int64_t length, int64_t limit) {
  return start >= 0 && length > 0 && start + length <= limit;
}

ByteCount BytesOf(const Image& image) {
  return ImageBytes(image.format, image.extent) * std::max<int>(1, image.samples);
}

ByteCount BytesOf(const MipChain& chain, int first_level) {
  ByteCount face;
  for (int level = first_level; level <= chain.last_level; ++level)
    face = face + BytesOf(chain.Level(level));
  return face * FaceCount(chain.type);
}

bool KeepsBlocksWhole(int32_t start, int32_t length, int32_t limit, int32_t block) {
  return start % block == 0 && (length % block == 0 || start + length == limit);
}

}  // namespace

Image& ContractBackend::Books::At(ImageIndex index) {
  for (auto& [each, image] : images) {
    if (each == index) return image;
  }
  return images.emplace_back(index, Image()).second;
}

void ContractBackend::Books::Enter(const MipChain& chain, int first_level) {
  for (int level = first_level; level <= chain.last_level; ++level) {
    for (int face = 0; face < FaceCount(type); ++face) At({face, level}) = chain.Level(level);
  }
}

void ContractBackend::Require(bool holds, std::string_view otherwise) {
  if (!holds && breach_.empty()) breach_ = otherwise;
}

Status ContractBackend::Admit(ByteCount bytes) const {
  if (!breach_.empty()) return Status::DeviceLost();
  return bytes.value() > most_bytes_ ? Status::OutOfMemory(bytes.value(), most_bytes_) : Status();
}

ContractBackend::Books& ContractBackend::BooksOf(const Storage* storage) {
  Require(books_.contains(storage), "a storage that was never created");
  return books_[storage];
}

Image ContractBackend::ImageAt(ImageRef image) {
  const Image found = BooksOf(image.storage).At(image.index);
  Require(found.format && !found.extent.empty(), "an image that has no texels");
  return found;
}

void ContractBackend::CheckBox(const Image& image, const Box& box) {
  const auto& [offset, extent] = box;
  Require(Within(offset.x, extent.width, image.extent.width) &&
              Within(offset.y, extent.height, image.extent.height) &&
              Within(offset.z, extent.depth, image.extent.depth),
          "a region that is empty or reaches outside its image");
  if (!breach_.empty()) return;
  const Extent block = image.format->block_extent();
  Require(KeepsBlocksWhole(offset.x, extent.width, image.extent.width, block.width) &&
              KeepsBlocksWhole(offset.y, extent.height, image.extent.height, block.height),
          "a region that cuts a compressed block");
}

Image ContractBackend::CheckArea(const Plane& plane, const Rect& area) {
  const Image image = ImageAt(plane.image);
  const bool by_faces = BooksOf(plane.image.storage).type == TextureType::kCubeMap;
  CheckBox(image, {{area.x, area.y, plane.layer},
                   {area.width, area.height, by_faces ? 1 : plane.layer_count}});
  for (int next = 1; by_faces && next < plane.layer_count && breach_.empty(); ++next) {
    const ImageIndex index = {plane.image.index.face + next, plane.image.index.level};
    CheckArea({{plane.image.storage, index}}, area);
  }
  return image;
}

void ContractBackend::CheckChain(Storage& storage, const MipChain& chain) {
  Require(chain.type == BooksOf(&storage).type, "a chain of levels for another type of texture");
  Require(chain.base.format && !chain.base.extent.empty() && chain.base_level >= 0 &&
              chain.last_level >= chain.base_level &&
              chain.last_level - chain.base_level < FullLevelCount(chain.type, chain.base.extent),
          "a chain of levels that its base image cannot have");
}

void ContractBackend::CheckDefined(Storage& storage, const MipChain& chain, int last_level) {
  CheckChain(storage, chain);
  for (int level = chain.base_level; level <= last_level && breach_.empty(); ++level) {
    for (int face = 0; face < FaceCount(chain.type); ++face) {
      const Image image = ImageAt({&storage, {face, level}});
      Require(image.extent == chain.Level(level).extent &&
                  image.format->effective == chain.base.format->effective,
              "a chain of levels that are not as they were defined");
    }
  }
}

void ContractBackend::CheckCopy(const Image& destination, const CopyRegion& region) {
  CheckArea(region.source, region.area);
  CheckBox(destination, {region.destination, {region.area.width, region.area.height}});
}

template <typename Byte>
void ContractBackend::CheckMemory(const PixelMemory<Byte>& pixels, Format format, Extent extent) {
  Require(pixels.data != nullptr, "pixels with no address");
  Require(pixels.format.format != GL_NONE || format->compressed(), "pixels with no format");
  if (!breach_.empty()) return;
  const ByteCount span =
      pixels.format.format == GL_NONE
          ? ImageBytes(format, extent)
          : ByteCount{static_cast<int64_t>(pixels.image_pitch)} * (extent.depth - 1) +
                ByteCount{static_cast<int64_t>(pixels.row_pitch)} * (extent.height - 1) +
                ByteCount(BytesPerPixel(pixels.format)) * extent.width;
  if (pixels.buffer != nullptr) {
    Require(Within(static_cast<int64_t>(pixels.buffer_offset), span.value(),
                   buffer_sizes_[pixels.buffer]),
            "pixels that reach outside their buffer");
    return;
  }
  // Pixels that the engine has converted lie elsewhere, and are left to AddressSanitizer.
  const uintptr_t start =
      reinterpret_cast<uintptr_t>(pixels.data) - reinterpret_cast<uintptr_t>(client_memory_.data());
  Require(start > client_memory_.size() || span.size() <= client_memory_.size() - start,
          "pixels that reach outside the call's client memory");
}

Status ContractBackend::CreateStorage(TextureType type, std::shared_ptr<Storage>& storage) {
  Require(type != TextureType::kBuffer && type != TextureType::kExternal,
          "a storage for a type of texture that has none");
  Status status = Admit();
  if (!status.failed()) status = inner_->CreateStorage(type, storage);
  if (!status.failed()) books_[storage.get()] = {type};
  return status;
}

Status ContractBackend::CreateBuffer(int64_t bytes, std::shared_ptr<BufferStorage>& buffer) {
  Require(bytes > 0, "a buffer of no bytes");
  Status status = Admit(std::max<int64_t>(bytes, 0));
  if (!status.failed()) status = inner_->CreateBuffer(bytes, buffer);
  if (!status.failed()) buffer_sizes_[buffer.get()] = bytes;
  return status;
}

Status ContractBackend::DefineImage(ImageRef image, const ImageDefinition& definition) {
  Books& books = BooksOf(image.storage);
  const Extent extent = definition.image.extent;
  Require(Within(image.index.face, 1, FaceCount(books.type)) && Within(image.index.level, 1, 32),
          "a face or level that no texture has");
  Require(definition.image.format && std::min({extent.width, extent.height, extent.depth}) >= 0,
          "an image with no format or a negative size");
  if (definition.pixels) {
    CheckBox(definition.image, {{}, extent});
    CheckMemory(*definition.pixels, definition.image.format, extent);
  }
  if (definition.copy) CheckCopy(definition.image, *definition.copy);
  Status status = Admit(breach_.empty() ? BytesOf(definition.image) : ByteCount());
  if (!status.failed()) status = inner_->DefineImage(image, definition);
  if (!status.failed()) books.At(image.index) = definition.image;
  return status;
}

Status ContractBackend::DefineLevels(Storage& storage, const MipChain& chain, bool initialize) {
  CheckChain(storage, chain);
  Status status = Admit(breach_.empty() ? BytesOf(chain, chain.base_level) : ByteCount());
  if (!status.failed()) status = inner_->DefineLevels(storage, chain, initialize);
  if (status.failed()) return status;
  Books& books = BooksOf(&storage);
  books.images.clear();
  books.Enter(chain, chain.base_level);
  return status;
}

Status ContractBackend::GenerateMipmaps(Storage& storage, const MipChain& chain, bool decode_srgb) {
  CheckDefined(storage, chain, chain.base_level);
  Status status = Admit();
  if (!status.failed()) status = inner_->GenerateMipmaps(storage, chain, decode_srgb);
  if (!status.failed()) BooksOf(&storage).Enter(chain, chain.base_level + 1);
  return status;
}

Status ContractBackend::Upload(ImageRef image, const Box& box, const PixelSource& pixels) {
  const Image destination = ImageAt(image);
  const bool may_cut = pixels.format != PixelFormat() && box.offset.x == 0 && box.offset.y == 0;
  CheckBox(may_cut ? Image{{}, destination.extent} : destination, box);
  CheckMemory(pixels, destination.format, box.extent);
  return Admit().failed() ? Admit() : inner_->Upload(image, box, pixels);
}

Status ContractBackend::Copy(ImageRef image, const CopyRegion& region) {
  CheckCopy(ImageAt(image), region);
  return Admit().failed() ? Admit() : inner_->Copy(image, region);
}

Status ContractBackend::CopyImage(const ImageCopy& copy) {
  const Extent from = CheckArea(copy.source, copy.area).format->block_extent();
  const Image destination = ImageAt(copy.destination.image);
  Require(copy.source.layer_count == copy.destination.layer_count,
          "a copy between different numbers of layers");
  if (!breach_.empty()) return Admit();
  // The destination's last block may hang over its edge.
  const auto converted = [](int32_t length, int32_t source_block, int32_t block, int64_t room) {
    const int64_t texels = int64_t{(length + source_block - 1) / source_block} * block;
    return static_cast<int32_t>(texels - block < room ? std::min(texels, room) : texels);
  };
  const Extent to = destination.format->block_extent();
  const Extent room = destination.extent;
  CheckArea(copy.destination,
            {copy.x, copy.y,
             converted(copy.area.width, from.width, to.width, int64_t{room.width} - copy.x),
             converted(copy.area.height, from.height, to.height, int64_t{room.height} - copy.y)});
  return Admit().failed() ? Admit() : inner_->CopyImage(copy);
}

Status ContractBackend::Read(const Plane& plane, const Rect& area, const PixelDestination& pixels) {
  CheckMemory(pixels, CheckArea(plane, area).format, {area.width, area.height});
  return Admit().failed() ? Admit() : inner_->Read(plane, area, pixels);
}

Status ContractBackend::Fill(const FillRequest& request) {
  for (const ColorTarget& target : request.color_targets) {
    const Format format = CheckArea(target.plane, request.area).format;
    Require(format->is_color() && !format->compressed(), "a colour target that cannot be one");
    Require(target.blend == nullptr || !format->is_integer_color(), "blending into integers");
  }
  if (request.depth_target) {
    Require(CheckArea(*request.depth_target, request.area).format->layout.depth != 0,
            "a depth target with no depth");
  }
  if (request.stencil_target) {
    Require(CheckArea(*request.stencil_target, request.area).format->layout.stencil != 0,
            "a stencil target with no stencil");
  }
  return Admit().failed() ? Admit() : inner_->Fill(request);
}

Status ContractBackend::Blit(const BlitRequest& request) {
  Require(!request.source.empty() && !request.destination.empty(), "a blit of no area");
  const auto check = [&](const BlitRequest::Pair& pair) {
    const Format from = CheckArea(pair.source, request.readable).format;
    const Format to = CheckArea(pair.destination, request.writable).format;
    Require(
        from->is_integer_color() == to->is_integer_color() && from->is_color() == to->is_color(),
        "a blit between different kinds of values");
  };
  for (const BlitRequest::Pair& pair : request.colors) check(pair);
  if (request.depth) check(*request.depth);
  if (request.stencil) check(*request.stencil);
  return Admit().failed() ? Admit() : inner_->Blit(request);
}

Status ContractBackend::Sample(const SampleRequest& request, Texel& result) {
  Require(request.storage != nullptr, "a lookup in no storage");
  if (!breach_.empty()) return Admit();
  const MipChain& levels = request.levels;
  CheckDefined(*request.storage, levels,
               request.sampler.uses_mipmaps() ? levels.last_level : levels.base_level);
  return Admit().failed() ? Admit() : inner_->Sample(request, result);
}

void ContractBackend::Invalidate(const Plane& plane, GLenum aspect, const Rect& area) {
  CheckArea(plane, area);
  if (breach_.empty()) inner_->Invalidate(plane, aspect, area);
}

}  // namespace texgate::fuzz
