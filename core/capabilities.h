// A profile resolved into what the rules ask about.
#ifndef TEXGATE_CORE_CAPABILITIES_H_
#define TEXGATE_CORE_CAPABILITIES_H_

#include <array>
#include <bitset>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/hardware.h"
#include "core/image.h"
#include "core/profile.h"
#include "formats/upload_table.h"

namespace texgate {

class Capabilities {
 public:
  // Hardware decides the sample counts and the read pairs; the profile decides all else.
  explicit Capabilities(Profile profile, std::shared_ptr<const Hardware> hardware = nullptr);

  const Profile& profile() const { return profile_; }
  const std::shared_ptr<const Hardware>& hardware() const { return hardware_; }
  Api api() const { return profile_.api(); }
  bool webgl() const { return IsWebgl(api()); }
  const ExtensionSet& enabled() const { return enabled_; }
  const Limits& limits() const { return limits_; }

  // Grows with every change, so that a cache can tell.
  uint64_t revision() const { return revision_; }

  bool Has(const Condition& condition) const { return condition.Holds(api(), enabled_); }
  bool Can(Usage usage, Format format) const {
    return (usages_[format.index()] >> static_cast<unsigned>(usage) & 1U) != 0;
  }

  // Whether some row of the upload table that holds here uses the token.
  bool KnowsPixelFormat(GLenum format) const {
    return Has(pixel_formats_, kPixelFormatIndex.Find(format));
  }
  bool KnowsPixelType(GLenum type) const { return Has(pixel_types_, kPixelTypeIndex.Find(type)); }
  bool KnowsUploadTo(GLenum internalformat) const;

  // The largest extent of level 0.
  const Extent& MaxExtent(TextureType type) const {
    return max_extents_[static_cast<size_t>(type)];
  }

  // For a renderbuffer or multisample texture of this format: the most samples, and every count,
  // largest first.
  int MaxSamples(Format format, GLenum target = GL_RENDERBUFFER) const;
  std::vector<int> SampleCounts(Format format, GLenum target = GL_RENDERBUFFER) const;
  // The least of those counts that is not below the request, else the largest.
  uint8_t RoundSamples(int requested, Format format, GLenum target = GL_RENDERBUFFER) const;
  // Likewise where there is no format, among the counts of GL_RGBA8 and the limit itself.
  uint8_t RoundSamplesWithin(int requested, int limit) const;

  // The pair that holds the format's texels without loss, in this profile's tokens.
  PixelFormat TransferPair(Format format) const;
  // The pair that GL_IMPLEMENTATION_COLOR_READ_FORMAT and _TYPE name for a colour buffer.
  PixelFormat OwnReadPair(Format format) const;

  // WebGL's getExtension, with the extensions it implies. False if the device lacks it.
  bool Enable(Extension extension);

  // Stands for the same application on another device: what it has enabled stays enabled.
  void Replace(Profile profile);

 private:
  template <size_t kRows>
  static bool Has(const std::bitset<kRows>& rows, std::optional<size_t> row) {
    return row && rows[*row];
  }

  void Resolve();
  void ResolveUploads();

  Profile profile_;
  std::shared_ptr<const Hardware> hardware_;
  ExtensionSet enabled_;
  Limits limits_;
  uint64_t revision_ = 0;
  std::array<uint8_t, kMaxFormats> usages_ = {};
  std::bitset<kPixelFormats.size()> pixel_formats_;
  std::bitset<kPixelTypes.size()> pixel_types_;
  std::bitset<kMaxFormats> sized_uploads_;
  std::bitset<kPixelFormats.size()> unsized_uploads_;
  std::array<Extent, kTextureTypeCount> max_extents_ = {};
};

}  // namespace texgate

#endif  // TEXGATE_CORE_CAPABILITIES_H_
