#include "api/kit/texels.h"

#include <array>

#include "formats/codecs/fixed_point.h"

namespace texgate::kit {
namespace {

using enum ComponentType;

ComponentType TypeOf(Format format, size_t channel) {
  return !format->is_color() && channel == kStencilChannel ? kUint : format->layout.type;
}

double RandomComponent(Random& random, Format format, size_t channel) {
  // What the format lacks is given a value all the same, which must not show.
  const int bits = BitsOf(format, channel) != 0 ? BitsOf(format, channel) : 7;
  const uint32_t code = static_cast<uint32_t>(random.Bits()) & LowBits(bits);
  switch (TypeOf(format, channel)) {
    case kUint:
      return DecodeUint(code, bits);
    case kInt:
      return DecodeInt(code, bits);
    case kSnorm:
      return random.Real(-1, 1);
    case kFloat:
      if (!format->is_color()) return random.Real(0, 1);
      return random.Real(format->layout.color[0] % 16 == 0 ? -kLargestFloat : 0, kLargestFloat);
    default:
      return random.Real(0, 1);
  }
}

}  // namespace

int BitsOf(Format format, size_t channel) {
  const Layout& layout = format->layout;
  if (format->is_color()) {
    return layout.color[format->is_luminance() && channel != kAlphaChannel ? 0 : channel];
  }
  if (channel == kDepthChannel) return layout.depth;
  return channel == kStencilChannel ? layout.stencil : 0;
}

Texel RandomValue(Random& random, Format format) {
  Texel value = {};
  for (size_t i = 0; i < value.size(); ++i) value[i] = RandomComponent(random, format, i);
  return value;
}

Texel Representable(Format format, Texel value) {
  Texel stored = value;
  if (format->layout.type == kFloat) {
    const PixelCodec codec(format->compressed() ? PixelFormat{format->base, GL_HALF_FLOAT}
                                                : format->transfer());
    std::array<std::byte, 16> pixel = {};
    codec.Encode({&value, 1}, pixel.data());
    codec.Decode(pixel.data(), {&stored, 1});
  }
  for (size_t i = 0; i < value.size(); ++i) {
    const int bits = BitsOf(format, i);
    if (bits == 0) continue;
    const ComponentType type = TypeOf(format, i);
    if (type == kFloat) value[i] = stored[i];
    if (type == kUnorm) value[i] = DecodeUnorm(EncodeUnorm(value[i], bits), bits);
    if (type == kSnorm) value[i] = DecodeSnorm(EncodeSnorm(value[i], bits), bits);
    if (type == kUint) value[i] = DecodeUint(EncodeUint(value[i], bits), bits);
    if (type == kInt) value[i] = DecodeInt(EncodeInt(value[i], bits), bits);
  }
  return value;
}

void ForEachTexel(Extent extent, const std::function<void(Offset)>& visit) {
  for (int32_t z = 0; z < extent.depth; ++z) {
    for (int32_t y = 0; y < extent.height; ++y) {
      for (int32_t x = 0; x < extent.width; ++x) visit({x, y, z});
    }
  }
}

ClientPixels::ClientPixels(Random& random, PixelFormat format, Extent extent)
    : format_(format), codec_(format), extent_(extent) {
  start_ = static_cast<size_t>(random.Between(1, 8));
  const ByteCount row = ByteCount(extent.width + random.Between(1, 3)) * BytesPerPixel(format);
  row_pitch_ = row.RoundedUpTo(int64_t{1} << random.Between(0, 3)).size();
  image_pitch_ = row_pitch_ * static_cast<size_t>(extent.height + random.Between(1, 2));
  bytes_.resize(OffsetOf({extent.width, extent.height - 1, extent.depth - 1}));
  for (std::byte& byte : bytes_) byte = static_cast<std::byte>(random.Bits());
}

size_t ClientPixels::OffsetOf(Offset position) const {
  return start_ + static_cast<size_t>(position.z) * image_pitch_ +
         static_cast<size_t>(position.y) * row_pitch_ +
         static_cast<size_t>(position.x) * codec_.pixel_bytes();
}

void ClientPixels::Set(const Pattern& pattern) {
  ForEachTexel(extent_, [&](Offset position) {
    const Texel texel = pattern(position);
    codec_.Encode({&texel, 1}, &bytes_[OffsetOf(position)]);
  });
}

Texel ClientPixels::At(Offset position) const {
  Texel texel = {};
  codec_.Decode(&bytes_[OffsetOf(position)], {&texel, 1});
  return texel;
}

std::vector<ptrdiff_t> ClientPixels::ChangedPadding(const ClientPixels& before) const {
  std::vector<ptrdiff_t> changed;
  size_t next = 0;
  ForEachTexel({1, extent_.height, extent_.depth}, [&](Offset row) {
    for (; next < OffsetOf(row); ++next) {
      if (bytes_[next] == before.bytes_[next]) continue;
      changed.push_back(static_cast<ptrdiff_t>(next) - static_cast<ptrdiff_t>(start_));
    }
    next = OffsetOf({extent_.width, row.y, row.z});
  });
  return changed;
}

}  // namespace texgate::kit
