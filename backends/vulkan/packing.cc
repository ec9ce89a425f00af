#include "backends/vulkan/packing.h"

#include <bit>

namespace texgate::vulkan {

static_assert(std::endian::native == std::endian::little, "shaders see a texel's bytes as words");
static_assert(static_cast<int>(ComponentType::kUnorm) == 1 &&
                  static_cast<int>(ComponentType::kSnorm) == 2 &&
                  static_cast<int>(ComponentType::kFloat) == 3 &&
                  static_cast<int>(ComponentType::kInt) == 4 &&
                  static_cast<int>(ComponentType::kUint) == 5,
              "shaders/packing.glsl numbers them too");

Packing PackingOf(const StoredFormat& stored, const Layout& layout, bool convert_srgb) {
  Packing packing = {.padding = stored.padding,
                     .type = static_cast<uint32_t>(layout.type),
                     .srgb = layout.srgb && convert_srgb};
  if (PixelCodec(stored.pixels).shared_exponent()) {
    packing.type = Packing::kSharedExponent;
    return packing;
  }
  for (uint32_t channel = 0; channel < 4; ++channel) {
    const TexelBits bits = BitsOf(stored, {channel == 0, channel == 1, channel == 2, channel == 3});
    for (uint32_t word = 0; word < bits.size(); ++word) {
      if (bits[word] == 0) continue;
      packing.shifts |= (32 * word + Unsigned(std::countr_zero(bits[word]))) << (8 * channel);
      packing.widths |= Unsigned(std::popcount(bits[word])) << (8 * channel);
    }
  }
  return packing;
}

TexelBits BitsOf(const StoredFormat& stored, const ColorMask& channels) {
  ChannelBits wanted = {};
  for (size_t i = 0; i < wanted.size(); ++i) wanted[i] = channels[i] ? ~0U : 0U;
  TexelBits bits = {};
  PixelCodec(stored.pixels).EncodeMask(wanted, reinterpret_cast<std::byte*>(bits.data()));
  return bits;
}

TexelBits Encode(const StoredFormat& stored, const Texel& value) {
  TexelBits bits = stored.padding;
  EncodePixels(stored.pixels, {&value, 1}, reinterpret_cast<std::byte*>(bits.data()));
  return bits;
}

}  // namespace texgate::vulkan
