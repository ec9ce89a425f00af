// Converts pixels in memory to and from their values.
#ifndef TEXGATE_FORMATS_CODECS_PIXEL_CODEC_H_
#define TEXGATE_FORMATS_CODECS_PIXEL_CODEC_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "formats/format.h"
#include "formats/pixel_format.h"
#include "formats/texel.h"

namespace texgate {

// Both take any pair of the upload table or any format's transfer(), and unaligned memory.

// ES 3.0 section 3.7.2: luminance fills red, green and blue; a missing colour is 0, alpha 1.
void DecodePixels(PixelFormat format, const std::byte* source, std::span<Texel> texels);

// Clamps each value to what the type can hold and rounds it to nearest. Luminance takes red.
void EncodePixels(PixelFormat format, std::span<const Texel> texels, std::byte* destination);

// Where a Texel holds what is not red, green or blue. Stencil is second even with no depth.
inline constexpr size_t kAlphaChannel = 3;
inline constexpr size_t kDepthChannel = 0;
inline constexpr size_t kStencilChannel = 1;

// Some of the bits of each channel of a Texel.
using ChannelBits = std::array<uint32_t, 4>;

// The two functions above, with the format looked up once. Codecs of the same layout are equal.
class PixelCodec {
 public:
  // An unknown format or type has pixels of no bytes.
  explicit PixelCodec(PixelFormat format);

  size_t pixel_bytes() const { return pixel_bytes_; }
  bool shared_exponent() const { return shared_exponent_; }

  void Decode(const std::byte* source, std::span<Texel> texels) const;
  void Encode(std::span<const Texel> texels, std::byte* destination) const;

  // Writes a pixel in which just the given bits of each channel are set. Channels that share an
  // exponent cannot be told apart: a bit of any sets the whole pixel.
  void EncodeMask(const ChannelBits& bits, std::byte* destination) const;

  bool operator==(const PixelCodec&) const = default;

 private:
  // One component: a run of bits in one element of the pixel.
  struct Field {
    ComponentType type = ComponentType::kNone;
    size_t channel = 0;
    size_t offset = 0;  // Of the element, in bytes.
    int shift = 0;
    int bits = 0;

    bool operator==(const Field&) const = default;
  };

  std::span<const Field> fields() const { return {fields_.data(), field_count_}; }
  Texel DecodeFields(const std::byte* pixel) const;
  void StoreFields(const ChannelBits& codes, std::byte* pixel) const;

  std::array<Field, 4> fields_ = {};
  size_t field_count_ = 0;
  size_t element_bytes_ = 0;
  size_t pixel_bytes_ = 0;
  bool luminance_ = false;
  bool shared_exponent_ = false;
};

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_PIXEL_CODEC_H_
