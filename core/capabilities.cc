#include "core/capabilities.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace texgate {
namespace {

// Devices offer powers of two from here up; smaller requests round up to it.
constexpr int kFewestSamples = 4;

size_t Row(const PixelFormatInfo* info) { return static_cast<size_t>(info - kPixelFormats.data()); }
size_t Row(const PixelTypeInfo* info) { return static_cast<size_t>(info - kPixelTypes.data()); }

}  // namespace

uint8_t RoundSamples(int requested, int most) {
  if (requested == 0) return 0;
  const unsigned power = std::bit_ceil(static_cast<unsigned>(std::max(requested, kFewestSamples)));
  return static_cast<uint8_t>(std::min(static_cast<int>(power), most));
}

Capabilities::Capabilities(Profile profile) : profile_(std::move(profile)) { Resolve(); }

bool Capabilities::KnowsPixelFormat(GLenum format) const {
  const PixelFormatInfo* info = FindPixelFormat(format);
  return info != nullptr && pixel_formats_[Row(info)];
}

bool Capabilities::KnowsPixelType(GLenum type) const {
  const PixelTypeInfo* info = FindPixelType(type);
  return info != nullptr && pixel_types_[Row(info)];
}

Extent Capabilities::MaxExtent(TextureType type) const {
  switch (type) {
    case TextureType::kCubeMap:
      return {limits_.cube_map_size, limits_.cube_map_size};
    case TextureType::k3D:
      return {limits_.texture_3d_size, limits_.texture_3d_size, limits_.texture_3d_size};
    case TextureType::kCubeMapArray:
      return {limits_.cube_map_size, limits_.cube_map_size, limits_.array_layers};
    case TextureType::kBuffer:
      return {limits_.texture_buffer_size, 1};
    case TextureType::k2DArray:
    case TextureType::k2DMultisampleArray:
      return {limits_.texture_size, limits_.texture_size, limits_.array_layers};
    case TextureType::k2D:
    case TextureType::kExternal:
    case TextureType::k2DMultisample:
      break;
  }
  return {limits_.texture_size, limits_.texture_size};
}

int Capabilities::MaxSamples(Format format, GLenum target) const {
  if (!Has(kMultisampling) || !Can(Usage::kRender, format)) return 0;
  if (format->is_integer_color()) return Has(kEs31) ? limits_.integer_samples : 0;
  int most = format->is_color() ? limits_.color_texture_samples : limits_.depth_texture_samples;
  if (target == GL_RENDERBUFFER) most = limits_.samples;
  for (const Profile::SampleLimit& limit : profile_.sample_limits()) {
    if (limit.format->name == format->effective) return std::min(limit.samples, most);
  }
  return most;
}

std::vector<int> Capabilities::SampleCounts(Format format, GLenum target) const {
  std::vector<int> counts;
  for (int count = MaxSamples(format, target); count >= (counts.empty() ? 1 : kFewestSamples);
       count = static_cast<int>(std::bit_floor(static_cast<unsigned>(count - 1)))) {
    counts.push_back(count);
  }
  return counts;
}

PixelFormat Capabilities::OwnReadPair(Format format) const {
  PixelFormat pair = Format::Sized(format->effective)->transfer();
  if (pair.format == GL_BGRA_EXT && !Has(kExtReadFormatBgra)) pair.format = GL_RGBA;
  if (pair.type == GL_HALF_FLOAT || pair.type == GL_HALF_FLOAT_OES) {
    pair.type = Has(kEs30) ? GL_HALF_FLOAT : GL_HALF_FLOAT_OES;
  }
  return pair;
}

bool Capabilities::Enable(Extension extension) {
  if (!profile_.Supports(extension)) return false;
  if (enabled_.Has(extension)) return true;
  enabled_.Add(extension);
  Resolve();
  return true;
}

void Capabilities::Replace(Profile profile) {
  profile_ = std::move(profile);
  Resolve();
}

void Capabilities::Resolve() {
  ++revision_;
  // One implied extension may imply another.
  for (bool changed = true; changed;) {
    const ExtensionSet before = enabled_;
    for (const ExtensionInfo& extension : kExtensions) {
      if (!profile_.Supports(extension.id)) {
        enabled_.Remove(extension.id);
      } else if (!webgl() || Has(extension.implied_by)) {
        enabled_.Add(extension.id);
      }
    }
    changed = enabled_ != before;
  }

  limits_ = profile_.limits();
  if (!Has(kSeveralDrawBuffers)) limits_.color_attachments = limits_.draw_buffers = 1;

  for (const Format format : AllFormats()) {
    unsigned bits = 0;
    for (const Usage usage : kUsages) {
      if (Has(format->condition(usage))) bits |= 1U << static_cast<unsigned>(usage);
    }
    usages_[format.index()] = static_cast<uint8_t>(bits);
  }

  pixel_formats_.reset();
  pixel_types_.reset();
  for (const Upload& upload : AllUploads()) {
    if (!Has(upload.when)) continue;
    pixel_formats_[Row(FindPixelFormat(upload.pixels.format))] = true;
    pixel_types_[Row(FindPixelType(upload.pixels.type))] = true;
  }
}

}  // namespace texgate
