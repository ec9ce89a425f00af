// What the engine may ask of a backend: what its hardware can do, and some profile allows.
#ifndef TEXGATE_API_KIT_CLAIMS_H_
#define TEXGATE_API_KIT_CLAIMS_H_

#include <vector>

#include "core/backend.h"

namespace texgate::kit {

class Claims {
 public:
  Claims(const Hardware& hardware, bool can_sample)
      : hardware_(hardware), can_sample_(can_sample) {}

  bool Has(Feature feature) const { return hardware_.Has(feature); }
  const Limits& limits() const { return hardware_.limits; }
  bool can_sample() const { return can_sample_; }

  // The formats are sized or compressed ones.
  bool Textures(Format format, TextureType type = TextureType::k2D) const;
  bool Filters(Format format) const;
  bool Renders(Format format) const;
  bool Blends(Format format) const;
  bool Mipmaps(Format format) const;
  bool CopiesFromFramebuffer(Format source, Format destination) const;

  // Those that are not multisampled.
  std::vector<TextureType> TextureTypes(Format format) const;
  // Of a renderbuffer if the type is k2D.
  std::vector<uint8_t> SampleCounts(Format format, TextureType type) const;
  // None if it cannot be read. The first loses the least.
  std::vector<PixelFormat> ReadPairs(Format format) const;
  // An integer format whose texels have the same bits, for CopyImage; or none.
  Format IntegerAlias(Format format) const;

  Extent LargestExtent(TextureType type) const;

 private:
  bool HasType(TextureType type) const;

  Hardware hardware_;
  bool can_sample_;
};

// Every sized or compressed format.
std::vector<Format> SizedFormats();

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_CLAIMS_H_
