#include "api/commands/unpacking.h"

#include <cstring>
#include <utility>

#include "api/commands/buffers.h"
#include "formats/codecs/pixel_codec.h"
#include "validation/uploads.h"

namespace texgate::commands {
namespace {

PixelSource SourceAt(const State& state, const Pointer& pointer, size_t skipped) {
  const PixelDestination place =
      Locate(state, Direction::kUnpack, pointer, skipped).value_or(PixelDestination());
  return {.data = place.data, .buffer = place.buffer, .buffer_offset = place.buffer_offset};
}

bool HasColorAndAlpha(GLenum format) { return format == GL_RGBA || format == GL_LUMINANCE_ALPHA; }

// An image's bytes reach an integer texture as they are, from 0 to 255.
void Transform(std::span<Texel> texels, bool premultiply, bool to_integers) {
  for (Texel& texel : texels) {
    for (size_t i = 0; i < texel.size(); ++i) {
      if (premultiply && i < 3) texel[i] *= texel[3];
      if (to_integers) texel[i] *= UINT8_MAX;
    }
  }
}

}  // namespace

[[gnu::flatten]] Unpacked Unpacked::FromMemory(const State& state, const Transfer& transfer,
                                               const Pointer& pointer) {
  Unpacked unpacked;
  if (transfer.extent.empty() ||
      (pointer.null() && state.PixelBuffer(Direction::kUnpack) == nullptr))
    return unpacked;
  const PixelStore& store = state.settings.unpack;
  const TransferLayout layout = LayOut(store, transfer);
  unpacked.source_ = SourceAt(state, pointer, layout.skipped.size());
  unpacked.source_.format = transfer.pixels;
  unpacked.source_.row_pitch = layout.row_pitch.size();
  unpacked.source_.image_pitch = layout.image_pitch.size();
  const bool premultiply = store.premultiply_alpha != 0 && HasColorAndAlpha(transfer.pixels.format);
  if (store.flip_y != 0 || premultiply) unpacked.Convert(store, transfer, premultiply);
  return unpacked;
}

Unpacked Unpacked::FromImage(const State& state, const Transfer& transfer, const Pointer& pointer) {
  Unpacked unpacked;
  if (transfer.extent.empty()) return unpacked;
  const ByteCount row = ByteCount(transfer.extent.width) * BytesPerPixel(kImageSourcePixels);
  unpacked.source_ = {static_cast<const std::byte*>(pointer.address), kImageSourcePixels,
                      row.size()};
  const PixelStore& store = state.settings.unpack;
  unpacked.Convert(store, transfer, store.premultiply_alpha != 0);
  return unpacked;
}

Unpacked Unpacked::FromBlocks(const State& state, Extent extent, const Pointer& pointer) {
  Unpacked unpacked;
  if (!extent.empty()) unpacked.source_ = SourceAt(state, pointer, 0);
  return unpacked;
}

[[gnu::noinline]] void Unpacked::Convert(const PixelStore& store, const Transfer& transfer,
                                         bool premultiply) {
  const auto width = static_cast<size_t>(transfer.extent.width);
  const auto height = static_cast<size_t>(transfer.extent.height);
  const size_t pitch = width * static_cast<size_t>(BytesPerPixel(transfer.pixels));
  converted_.resize(pitch * height);
  const bool keeps_bits = !premultiply && source_.format == transfer.pixels;
  std::vector<Texel> texels(keeps_bits ? 0 : width);
  for (size_t y = 0; y < height; ++y) {
    const std::byte* from =
        source_.data + (store.flip_y != 0 ? height - 1 - y : y) * source_.row_pitch;
    std::byte* to = &converted_[y * pitch];
    if (keeps_bits) {
      std::memcpy(to, from, pitch);
      continue;
    }
    DecodePixels(source_.format, from, texels);
    Transform(texels, premultiply, FindPixelFormat(transfer.pixels.format)->integer);
    EncodePixels(transfer.pixels, texels, to);
  }
  source_ = {converted_.data(), transfer.pixels, pitch, pitch * height};
}

}  // namespace texgate::commands
