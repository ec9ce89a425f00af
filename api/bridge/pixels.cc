// The functions of <texgate/pixels.h>.
#include "texgate/pixels.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <stdexcept>

#include "api/bridge/last_error.h"
#include "api/bridge/pixel_pairs.h"
#include "api/bridge/sized_struct.h"
#include "formats/codecs/pixel_codec.h"
#include "formats/token_name.h"
#include "formats/view_table.h"

namespace texgate::bridge {
namespace {

// In the order of ComponentType.
constexpr auto kComponentTypes = std::to_array<GLenum>(
    {GL_NONE, GL_UNSIGNED_NORMALIZED, GL_SIGNED_NORMALIZED, GL_FLOAT, GL_INT, GL_UNSIGNED_INT});

tg_format_info Describe(GLenum token) {
  const Format format = Format::Sized(token);
  if (!format) {
    throw std::invalid_argument(TokenName(token) + " is not a sized or compressed format");
  }
  const Layout& layout = format->layout;
  const PixelFormat pixels = format->compressed() ? PixelFormat{} : format->transfer();
  return {.size = sizeof(tg_format_info),
          .base_format = format->base,
          .component_type = kComponentTypes[static_cast<size_t>(layout.type)],
          .color_bits = {layout.color[0], layout.color[1], layout.color[2], layout.color[3]},
          .depth_bits = layout.depth,
          .stencil_bits = layout.stencil,
          .srgb = layout.srgb,
          .compressed = format->compressed(),
          .pixel_format = pixels.format,
          .pixel_type = pixels.type,
          .block_width = layout.block.width,
          .block_height = layout.block.height,
          .block_bytes = TexelBytes(format)};
}

PixelCodec CodecOf(PixelFormat pixels) {
  if (IsPixelPair(pixels)) return PixelCodec(pixels);
  throw std::invalid_argument(PairName(pixels) + " is not a format and type that go together");
}

// Calls `convert` with the index of each pixel.
template <typename Convert>
bool ForEachPixel(const void* source, size_t count, void* destination, const Convert& convert) {
  if (count != 0 && (source == nullptr || destination == nullptr)) {
    throw std::invalid_argument(fmt::format("the {} is NULL, but count is {}",
                                            source == nullptr ? "source" : "destination", count));
  }
  for (size_t i = 0; i < count; ++i) convert(i);
  return true;
}

Texel Load(const PixelCodec& codec, const void* pixels, size_t index) {
  Texel texel = {};
  codec.Decode(static_cast<const std::byte*>(pixels) + index * codec.pixel_bytes(), {&texel, 1});
  return texel;
}

void Store(const PixelCodec& codec, const Texel& texel, void* pixels, size_t index) {
  codec.Encode({&texel, 1}, static_cast<std::byte*>(pixels) + index * codec.pixel_bytes());
}

bool Decode(PixelFormat format, const void* pixels, size_t count, double* values) {
  const PixelCodec codec = CodecOf(format);
  return ForEachPixel(pixels, count, values, [&](size_t i) {
    const Texel texel = Load(codec, pixels, i);
    std::copy(texel.begin(), texel.end(), values + i * texel.size());
  });
}

bool Encode(PixelFormat format, const double* values, size_t count, void* pixels) {
  const PixelCodec codec = CodecOf(format);
  return ForEachPixel(values, count, pixels, [&](size_t i) {
    Texel texel = {};
    std::copy_n(values + i * texel.size(), texel.size(), texel.begin());
    Store(codec, texel, pixels, i);
  });
}

bool Convert(PixelFormat from, const void* source, size_t count, PixelFormat to,
             void* destination) {
  const PixelCodec decoder = CodecOf(from);
  const PixelCodec encoder = CodecOf(to);
  if (decoder == encoder && source != nullptr && destination != nullptr) {
    std::memcpy(destination, source, count * decoder.pixel_bytes());
    return true;
  }
  return ForEachPixel(source, count, destination,
                      [&](size_t i) { Store(encoder, Load(decoder, source, i), destination, i); });
}

}  // namespace
}  // namespace texgate::bridge

namespace bridge = texgate::bridge;

bool tg_describe_format(tg_enum format, tg_format_info* info) {
  const auto describe = [&] {
    if (bridge::WriteSized(bridge::Describe(format), info)) return true;
    bridge::SetLastError("the tg_format_info is NULL, or its size is not set");
    return false;
  };
  return bridge::Guarded(describe, false);
}

tg_enum tg_sized_format(size_t index) {
  for (const texgate::Format format : texgate::AllFormats()) {
    if (format->sized() && index-- == 0) return format->name;
  }
  return GL_NONE;
}

size_t tg_pixel_bytes(tg_enum format, tg_enum type) {
  if (!bridge::IsPixelPair({format, type})) return 0;
  return static_cast<size_t>(texgate::BytesPerPixel({format, type}));
}

bool tg_decode_pixels(tg_enum format, tg_enum type, const void* pixels, size_t count,
                      double* values) {
  const auto decode = [&] { return bridge::Decode({format, type}, pixels, count, values); };
  return bridge::Guarded(decode, false);
}

bool tg_encode_pixels(tg_enum format, tg_enum type, const double* values, size_t count,
                      void* pixels) {
  const auto encode = [&] { return bridge::Encode({format, type}, values, count, pixels); };
  return bridge::Guarded(encode, false);
}

bool tg_convert_pixels(tg_enum source_format, tg_enum source_type, const void* source, size_t count,
                       tg_enum destination_format, tg_enum destination_type, void* destination) {
  const auto convert = [&] {
    return bridge::Convert({source_format, source_type}, source, count,
                           {destination_format, destination_type}, destination);
  };
  return bridge::Guarded(convert, false);
}
