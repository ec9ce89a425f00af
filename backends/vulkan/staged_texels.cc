#include "backends/vulkan/staged_texels.h"

#include <bit>
#include <cstring>

#include "formats/codecs/fixed_point.h"

namespace texgate::vulkan {
namespace {

int DepthBits(const StoredFormat& stored) { return stored.texel_bytes == 2 ? 16 : 24; }

// Vulkan has no fixed-point depth of 32 bits, and some devices none of 24: floats stand for them.
bool RoundsDepth(const Layout& layout) {
  return layout.type == ComponentType::kUnorm && layout.depth <= 24;
}

}  // namespace

float LimitDepth(const Layout& layout, double depth) {
  return static_cast<float>(RoundsDepth(layout)
                                ? DecodeUnorm(EncodeUnorm(depth, layout.depth), layout.depth)
                                : Saturate(depth));
}

StagedTexels::StagedTexels(Commands& commands, const StoredFormat& stored, const Layout& layout,
                           Extent extent)
    : commands_(commands),
      stored_(stored),
      layout_(layout),
      codec_(stored.pixels),
      width_(static_cast<size_t>(extent.width)),
      pixels_(width_ * codec_.pixel_bytes()) {
  const ByteCount texels = ByteCount(extent.width) * extent.height * extent.depth;
  ByteCount bytes;
  if (stored.is_color() || layout.depth != 0)
    bytes = (texels * static_cast<int64_t>(stored.texel_bytes)).RoundedUpTo(4);
  stencil_offset_ = bytes.size();
  staging_ = commands.NewStaging(layout.stencil != 0 ? bytes + texels : bytes);
}

void StagedTexels::Upload(const Region& target) const {
  if (stored_.is_color()) commands_.Upload(staging_, 0, target, VK_IMAGE_ASPECT_COLOR_BIT);
  if (layout_.depth != 0) commands_.Upload(staging_, 0, target, VK_IMAGE_ASPECT_DEPTH_BIT);
  if (layout_.stencil != 0)
    commands_.Upload(staging_, stencil_offset_, target, VK_IMAGE_ASPECT_STENCIL_BIT);
}

void StagedTexels::Download(const Region& source) const {
  if (stored_.is_color()) commands_.Download(source, VK_IMAGE_ASPECT_COLOR_BIT, staging_, 0);
  if (layout_.depth != 0) commands_.Download(source, VK_IMAGE_ASPECT_DEPTH_BIT, staging_, 0);
  if (layout_.stencil != 0)
    commands_.Download(source, VK_IMAGE_ASPECT_STENCIL_BIT, staging_, stencil_offset_);
}

void StagedTexels::StorePixels(size_t row, const std::byte* pixels) const {
  const size_t pixel_bytes = codec_.pixel_bytes();
  if (pixel_bytes == stored_.texel_bytes) {
    std::memcpy(Row(row), pixels, width_ * pixel_bytes);
    return;
  }
  TexelBits texel = stored_.padding;
  for (size_t x = 0; x < width_; ++x) {
    std::memcpy(texel.data(), pixels + x * pixel_bytes, pixel_bytes);
    std::memcpy(Row(row) + x * stored_.texel_bytes, texel.data(), stored_.texel_bytes);
  }
}

void StagedTexels::LoadPixels(size_t row, std::byte* pixels) const {
  const size_t pixel_bytes = codec_.pixel_bytes();
  if (pixel_bytes == stored_.texel_bytes) {
    std::memcpy(pixels, Row(row), width_ * pixel_bytes);
    return;
  }
  for (size_t x = 0; x < width_; ++x)
    std::memcpy(pixels + x * pixel_bytes, Row(row) + x * stored_.texel_bytes, pixel_bytes);
}

void StagedTexels::Store(size_t row, std::span<const Texel> texels) {
  if (stored_.is_color()) {
    codec_.Encode(texels, pixels_.data());
    StorePixels(row, pixels_.data());
    return;
  }
  for (size_t x = 0; x < width_; ++x) {
    if (layout_.stencil != 0)
      StencilRow(row)[x] = static_cast<std::byte>(EncodeUint(texels[x][kStencilChannel], 8));
    if (layout_.depth == 0) continue;
    const double depth = texels[x][kDepthChannel];
    const uint32_t code = stored_.float_depth ? std::bit_cast<uint32_t>(LimitDepth(layout_, depth))
                                              : EncodeUnorm(depth, DepthBits(stored_));
    std::memcpy(Row(row) + x * stored_.texel_bytes, &code, stored_.texel_bytes);
  }
}

void StagedTexels::Load(size_t row, std::span<Texel> texels) {
  if (stored_.is_color()) {
    LoadPixels(row, pixels_.data());
    codec_.Decode(pixels_.data(), texels);
    return;
  }
  for (size_t x = 0; x < width_; ++x) {
    texels[x] = {0, 0, 0, 1};
    if (layout_.stencil != 0) texels[x][kStencilChannel] = std::to_integer<int>(StencilRow(row)[x]);
    if (layout_.depth == 0) continue;
    uint32_t code = 0;
    std::memcpy(&code, Row(row) + x * stored_.texel_bytes, stored_.texel_bytes);
    double depth =
        stored_.float_depth ? std::bit_cast<float>(code) : DecodeUnorm(code, DepthBits(stored_));
    if (RoundsDepth(layout_)) depth = DecodeUnorm(EncodeUnorm(depth, layout_.depth), layout_.depth);
    texels[x][kDepthChannel] = depth;
  }
}

}  // namespace texgate::vulkan
