#include "formats/codecs/pixel_codec.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>

#include "formats/codecs/fixed_point.h"
#include "formats/codecs/shared_exponent.h"
#include "formats/codecs/small_float.h"

namespace texgate {
namespace {

using enum ComponentType;

struct BitRange {
  int shift = 0;
  int bits = 0;
  size_t element = 0;
};

struct TypeRow {
  GLenum key = GL_NONE;
  ComponentType type = kNone;           // In a format that is not an integer one.
  std::array<BitRange, 4> packed = {};  // Unset if each component is a whole element.
};

struct ChannelRow {
  GLenum key = GL_NONE;
  std::array<size_t, 4> channels = {};
};

// clang-format off
// ES 3.0 tables 3.4 and 3.7 to 3.9, and EXT_read_format_bgra.
constexpr auto kTypeRows = std::to_array<TypeRow>({
    {GL_UNSIGNED_BYTE,                  kUnorm},
    {GL_UNSIGNED_SHORT,                 kUnorm},
    {GL_UNSIGNED_INT,                   kUnorm},
    {GL_BYTE,                           kSnorm},
    {GL_SHORT,                          kSnorm},
    {GL_INT,                            kSnorm},
    {GL_HALF_FLOAT,                     kFloat},
    {GL_HALF_FLOAT_OES,                 kFloat},
    {GL_FLOAT,                          kFloat},
    {GL_UNSIGNED_SHORT_5_6_5,           kUnorm, {{{11, 5}, {5, 6},   {0, 5}}}},
    {GL_UNSIGNED_SHORT_4_4_4_4,         kUnorm, {{{12, 4}, {8, 4},   {4, 4},   {0, 4}}}},
    {GL_UNSIGNED_SHORT_5_5_5_1,         kUnorm, {{{11, 5}, {6, 5},   {1, 5},   {0, 1}}}},
    {GL_UNSIGNED_SHORT_4_4_4_4_REV_EXT, kUnorm, {{{0, 4},  {4, 4},   {8, 4},   {12, 4}}}},
    {GL_UNSIGNED_SHORT_1_5_5_5_REV_EXT, kUnorm, {{{0, 5},  {5, 5},   {10, 5},  {15, 1}}}},
    {GL_UNSIGNED_INT_2_10_10_10_REV,    kUnorm, {{{0, 10}, {10, 10}, {20, 10}, {30, 2}}}},
    {GL_UNSIGNED_INT_10F_11F_11F_REV,   kFloat, {{{0, 11}, {11, 11}, {22, 10}}}},
    {GL_UNSIGNED_INT_5_9_9_9_REV,       kFloat, {{{0, 9},  {9, 9},   {18, 9}}}},
    {GL_UNSIGNED_INT_24_8,              kUnorm, {{{8, 24}, {0, 8}}}},
    {GL_FLOAT_32_UNSIGNED_INT_24_8_REV, kFloat, {{{0, 32}, {0, 8, 1}}}},
});

// ES 3.0 table 3.5. A format that has no row takes that of its base.
constexpr auto kChannelRows = std::to_array<ChannelRow>({
    {GL_RGBA,            {0, 1, 2, kAlphaChannel}},
    {GL_BGRA_EXT,        {2, 1, 0, kAlphaChannel}},
    {GL_RGB,             {0, 1, 2}},
    {GL_RG,              {0, 1}},
    {GL_RED,             {0}},
    {GL_LUMINANCE_ALPHA, {0, kAlphaChannel}},
    {GL_LUMINANCE,       {0}},
    {GL_ALPHA,           {kAlphaChannel}},
    {GL_DEPTH_COMPONENT, {kDepthChannel}},
    {GL_DEPTH_STENCIL,   {kDepthChannel, kStencilChannel}},
    {GL_STENCIL_INDEX,   {kStencilChannel}},
});
// clang-format on

template <typename Rows>
constexpr size_t IndexOf(const Rows& rows, GLenum key) {
  const auto matches = [key](const auto& row) { return row.key == key; };
  return static_cast<size_t>(std::find_if(rows.begin(), rows.end(), matches) - rows.begin());
}

static_assert(std::all_of(kPixelTypes.begin(), kPixelTypes.end(), [](const PixelTypeInfo& info) {
  return IndexOf(kTypeRows, info.type) < kTypeRows.size();
}));
static_assert(std::all_of(kPixelFormats.begin(), kPixelFormats.end(), [](const auto& info) {
  return IndexOf(kChannelRows, info.base) < kChannelRows.size();
}));

const std::array<size_t, 4>& ChannelsOf(const PixelFormatInfo& format) {
  const size_t own = IndexOf(kChannelRows, format.format);
  return kChannelRows[own < kChannelRows.size() ? own : IndexOf(kChannelRows, format.base)]
      .channels;
}

constexpr SmallFloat SmallFloatOf(int bits) {
  if (bits == 16) return kHalf;
  return bits == 11 ? kUnsignedFloat11 : kUnsignedFloat10;
}

double DecodeFloat(uint32_t code, int bits) {
  return bits == 32 ? std::bit_cast<float>(code) : DecodeSmallFloat(SmallFloatOf(bits), code);
}

uint32_t EncodeFloat(double value, int bits) {
  if (bits != 32) return EncodeSmallFloat(SmallFloatOf(bits), value);
  constexpr double kLargest = std::numeric_limits<float>::max();
  if (std::isfinite(value)) value = std::clamp(value, -kLargest, kLargest);
  return std::bit_cast<uint32_t>(static_cast<float>(value));
}

struct ComponentCodec {
  double (*decode)(uint32_t code, int bits) = nullptr;
  uint32_t (*encode)(double value, int bits) = nullptr;
};

// In the order of ComponentType.
constexpr auto kComponentCodecs = std::to_array<ComponentCodec>({
    {},
    {DecodeUnorm, EncodeUnorm},
    {DecodeSnorm, EncodeSnorm},
    {DecodeFloat, EncodeFloat},
    {DecodeInt, EncodeInt},
    {DecodeUint, EncodeUint},
});

const ComponentCodec& CodecOf(ComponentType type) {
  return kComponentCodecs[static_cast<size_t>(type)];
}

ComponentType TypeOfChannel(const PixelFormatInfo& format, ComponentType type, size_t channel) {
  if (format.base == GL_DEPTH_STENCIL && channel == kStencilChannel) return kUint;
  if (!format.integer || type == kFloat) return type;
  return type == kSnorm ? kInt : kUint;
}

template <typename Element>
uint32_t Load(const std::byte* source) {
  Element element = 0;
  std::memcpy(&element, source, sizeof element);
  return element;
}

uint32_t LoadElement(const std::byte* source, size_t bytes) {
  if (bytes == 1) return Load<uint8_t>(source);
  return bytes == 2 ? Load<uint16_t>(source) : Load<uint32_t>(source);
}

void StoreElement(uint32_t element, size_t bytes, std::byte* destination) {
  if (bytes == 1) {
    *destination = static_cast<std::byte>(element);
  } else if (bytes == 2) {
    const auto narrow = static_cast<uint16_t>(element);
    std::memcpy(destination, &narrow, sizeof narrow);
  } else {
    std::memcpy(destination, &element, sizeof element);
  }
}

}  // namespace

PixelCodec::PixelCodec(PixelFormat format) {
  const PixelFormatInfo* const format_info = FindPixelFormat(format.format);
  const PixelTypeInfo* const type_info = FindPixelType(format.type);
  if (format_info == nullptr || type_info == nullptr) return;
  element_bytes_ = static_cast<size_t>(type_info->element_bytes);
  pixel_bytes_ = static_cast<size_t>(BytesPerPixel(format));
  luminance_ = format.format == GL_LUMINANCE || format.format == GL_LUMINANCE_ALPHA;
  shared_exponent_ = format.type == GL_UNSIGNED_INT_5_9_9_9_REV;

  const TypeRow& row = kTypeRows[IndexOf(kTypeRows, format.type)];
  const auto& channels = ChannelsOf(*format_info);
  for (size_t i = 0; i < static_cast<size_t>(format_info->components); ++i) {
    const BitRange whole_element = {.bits = 8 * type_info->element_bytes, .element = i};
    const BitRange range = type_info->packed_elements != 0 ? row.packed[i] : whole_element;
    if (range.bits == 0) break;
    fields_[field_count_++] = {.type = TypeOfChannel(*format_info, row.type, channels[i]),
                               .channel = channels[i],
                               .offset = range.element * element_bytes_,
                               .shift = range.shift,
                               .bits = range.bits};
  }
}

void PixelCodec::Decode(const std::byte* source, std::span<Texel> texels) const {
  for (Texel& texel : texels) {
    texel = shared_exponent_ ? DecodeSharedExponent(Load<uint32_t>(source)) : DecodeFields(source);
    source += pixel_bytes_;
  }
}

void PixelCodec::Encode(std::span<const Texel> texels, std::byte* destination) const {
  for (const Texel& texel : texels) {
    if (shared_exponent_) {
      StoreElement(EncodeSharedExponent(texel), element_bytes_, destination);
    } else {
      ChannelBits codes = {};
      for (const Field& field : fields()) {
        codes[field.channel] = CodecOf(field.type).encode(texel[field.channel], field.bits);
      }
      StoreFields(codes, destination);
    }
    destination += pixel_bytes_;
  }
}

void PixelCodec::EncodeMask(const ChannelBits& bits, std::byte* destination) const {
  if (shared_exponent_) {
    StoreElement((bits[0] | bits[1] | bits[2]) != 0 ? ~0U : 0U, element_bytes_, destination);
  } else {
    StoreFields(bits, destination);
  }
}

Texel PixelCodec::DecodeFields(const std::byte* pixel) const {
  Texel texel = {0, 0, 0, 1};
  for (const Field& field : fields()) {
    const uint32_t element = LoadElement(pixel + field.offset, element_bytes_);
    const uint32_t code = (element >> field.shift) & LowBits(field.bits);
    texel[field.channel] = CodecOf(field.type).decode(code, field.bits);
  }
  if (luminance_) texel[1] = texel[2] = texel[0];
  return texel;
}

void PixelCodec::StoreFields(const ChannelBits& codes, std::byte* pixel) const {
  std::fill_n(pixel, pixel_bytes_, std::byte{0});
  for (const Field& field : fields()) {
    std::byte* const element = pixel + field.offset;
    const uint32_t placed = (codes[field.channel] & LowBits(field.bits)) << field.shift;
    StoreElement(LoadElement(element, element_bytes_) | placed, element_bytes_, element);
  }
}

void DecodePixels(PixelFormat format, const std::byte* source, std::span<Texel> texels) {
  PixelCodec(format).Decode(source, texels);
}

void EncodePixels(PixelFormat format, std::span<const Texel> texels, std::byte* destination) {
  PixelCodec(format).Encode(texels, destination);
}

}  // namespace texgate
