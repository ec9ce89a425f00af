#include "core/capabilities.h"

#include <algorithm>
#include <bit>
#include <span>
#include <utility>

#include "formats/read_table.h"

namespace texgate {
namespace {

// Without hardware, devices offer powers of two from here up; smaller requests round up to it.
constexpr int kFewestSamples = 4;

Extent MaxExtentOf(const Limits& limits, TextureType type) {
  switch (type) {
    case TextureType::kCubeMap:
      return {limits.cube_map_size, limits.cube_map_size};
    case TextureType::k3D:
      return {limits.texture_3d_size, limits.texture_3d_size, limits.texture_3d_size};
    case TextureType::kCubeMapArray:
      return {limits.cube_map_size, limits.cube_map_size, limits.array_layers};
    case TextureType::kBuffer:
      return {limits.texture_buffer_size, 1};
    case TextureType::k2DArray:
    case TextureType::k2DMultisampleArray:
      return {limits.texture_size, limits.texture_size, limits.array_layers};
    case TextureType::k2D:
    case TextureType::kExternal:
    case TextureType::k2DMultisample:
      break;
  }
  return {limits.texture_size, limits.texture_size};
}

// What the profile alone allows.
int SampleLimit(const Capabilities& caps, Format format, GLenum target) {
  const Limits& limits = caps.limits();
  if (!caps.Has(kMultisampling) || !caps.Can(Usage::kRender, format)) return 0;
  if (format->is_integer_color()) return caps.Has(kEs31) ? limits.integer_samples : 0;
  int most = format->is_color() ? limits.color_texture_samples : limits.depth_texture_samples;
  if (target == GL_RENDERBUFFER) most = limits.samples;
  for (const Profile::SampleLimit& limit : caps.profile().sample_limits()) {
    if (limit.format->name == format->effective) return std::min(limit.samples, most);
  }
  return most;
}

// The largest count of the format up to `limit`, or 0. With no hardware the limit is itself one.
int LargestCount(const Hardware* hardware, Format format, GLenum target, int limit) {
  // Any hardware can hold one sample.
  if (hardware == nullptr || limit <= 1) return limit;
  const FormatSupport& support = hardware->Of(format);
  const uint32_t counts =
      target == GL_RENDERBUFFER ? support.renderbuffer_samples : support.texture_samples;
  const uint32_t from_two_to_limit = 2 * std::bit_floor(static_cast<uint32_t>(limit)) - 2;
  return static_cast<int>(std::bit_floor(counts & from_two_to_limit));
}

// The next count below `count`, or 0.
int CountBelow(const Hardware* hardware, Format format, GLenum target, int count) {
  if (count <= (hardware != nullptr ? 2 : kFewestSamples)) return 0;
  const unsigned power = std::bit_floor(static_cast<unsigned>(count - 1));
  return LargestCount(hardware, format, target, static_cast<int>(power));
}

uint8_t RoundDownFrom(int most, int requested, const Hardware* hardware, Format format,
                      GLenum target) {
  if (requested <= 0) return 0;
  int granted = most;
  for (int count = most; count >= requested; count = CountBelow(hardware, format, target, count)) {
    granted = count;
  }
  return static_cast<uint8_t>(granted);
}

PixelFormat WithProfilesHalfFloat(const Capabilities& caps, PixelFormat pair) {
  if (pair.type == GL_HALF_FLOAT || pair.type == GL_HALF_FLOAT_OES) {
    pair.type = caps.Has(kEs30) ? GL_HALF_FLOAT : GL_HALF_FLOAT_OES;
  }
  return pair;
}

// ES 2.0 section 4.3.1 and ES 3.0 section 4.3.2: a pair that an upload takes, or that an extension
// adds for reading.
bool MayBeOwnReadPair(const Capabilities& caps, Format source, PixelFormat pair) {
  const auto reads = [&](const ReadPair& row) {
    return row.pixels == pair && caps.Has(row.when) &&
           (row.AppliesTo(*source) ||
            (row.source == ComponentType::kNone && !source->is_integer_color()));
  };
  if (std::any_of(kReadPairs.begin(), kReadPairs.end(), reads)) return true;
  // Only an extension of reading brings these, and no extension brings the sRGB tokens.
  if (pair.format == GL_BGRA_EXT || pair.format == GL_SRGB_EXT || pair.format == GL_SRGB_ALPHA_EXT)
    return false;
  const std::span uploads = AllUploads();
  return std::any_of(uploads.begin(), uploads.end(), [&](const Upload& row) {
    if (row.pixels != pair || !caps.Has(row.when)) return false;
    const FormatInfo& held = *UploadedFormat(row.internalformat, row.pixels);
    if (!held.is_color() || held.is_luminance()) return false;
    return source->is_integer_color() ? held.layout.type == source->layout.type
                                      : !held.is_integer_color();
  });
}

}  // namespace

Capabilities::Capabilities(Profile profile, std::shared_ptr<const Hardware> hardware)
    : profile_(std::move(profile)), hardware_(std::move(hardware)) {
  Resolve();
}

bool Capabilities::KnowsUploadTo(GLenum internalformat) const {
  return Has(unsized_uploads_, kPixelFormatIndex.Find(internalformat)) ||
         sized_uploads_[Format::Sized(internalformat).index()];
}

int Capabilities::MaxSamples(Format format, GLenum target) const {
  return LargestCount(hardware_.get(), format, target, SampleLimit(*this, format, target));
}

std::vector<int> Capabilities::SampleCounts(Format format, GLenum target) const {
  std::vector<int> counts;
  for (int count = MaxSamples(format, target); count != 0;
       count = CountBelow(hardware_.get(), format, target, count)) {
    counts.push_back(count);
  }
  return counts;
}

uint8_t Capabilities::RoundSamples(int requested, Format format, GLenum target) const {
  if (requested <= 0) return 0;
  return RoundDownFrom(MaxSamples(format, target), requested, hardware_.get(), format, target);
}

uint8_t Capabilities::RoundSamplesWithin(int requested, int limit) const {
  return RoundDownFrom(limit, requested, hardware_.get(), Format::Sized(GL_RGBA8), GL_RENDERBUFFER);
}

PixelFormat Capabilities::TransferPair(Format format) const {
  PixelFormat pair = Format::Sized(format->effective)->transfer();
  if (pair.format == GL_BGRA_EXT && !Has(kExtReadFormatBgra)) pair.format = GL_RGBA;
  return WithProfilesHalfFloat(*this, pair);
}

PixelFormat Capabilities::OwnReadPair(Format format) const {
  if (hardware_ && hardware_->Of(format).read_pair != PixelFormat()) {
    const PixelFormat preferred = WithProfilesHalfFloat(*this, hardware_->Of(format).read_pair);
    if (MayBeOwnReadPair(*this, format, preferred)) return preferred;
  }
  return TransferPair(format);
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
  for (size_t type = 0; type < kTextureTypeCount; ++type)
    max_extents_[type] = MaxExtentOf(limits_, static_cast<TextureType>(type));

  for (const Format format : AllFormats()) {
    unsigned bits = 0;
    for (const Usage usage : kUsages) {
      if (Has(format->condition(usage))) bits |= 1U << static_cast<unsigned>(usage);
    }
    usages_[format.index()] = static_cast<uint8_t>(bits);
  }
  ResolveUploads();
}

void Capabilities::ResolveUploads() {
  pixel_formats_.reset();
  pixel_types_.reset();
  sized_uploads_.reset();
  unsized_uploads_.reset();
  for (const Upload& upload : AllUploads()) {
    if (!Has(upload.when)) continue;
    const size_t format_row = *kPixelFormatIndex.Find(upload.pixels.format);
    pixel_formats_[format_row] = true;
    pixel_types_[*kPixelTypeIndex.Find(upload.pixels.type)] = true;
    if (upload.internalformat == upload.pixels.format) {
      unsized_uploads_[format_row] = true;
    } else {
      sized_uploads_[Format::Sized(upload.internalformat).index()] = true;
    }
  }
}

}  // namespace texgate
