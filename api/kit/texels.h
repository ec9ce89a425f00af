// Random texels, and the memory that carries them.
#ifndef TEXGATE_API_KIT_TEXELS_H_
#define TEXGATE_API_KIT_TEXELS_H_

#include <cstddef>
#include <functional>
#include <vector>

#include "api/kit/random.h"
#include "core/backend.h"
#include "formats/codecs/pixel_codec.h"

namespace texgate::kit {

// No random float is larger.
inline constexpr double kLargestFloat = 2;

// Of a channel of a Texel. Luminance has three; a channel that the format lacks has none.
int BitsOf(Format format, size_t channel);

// Within the format's range, but between its steps.
Texel RandomValue(Random& random, Format format);
// The nearest that the format holds. Channels that it lacks stay as they are.
Texel Representable(Format format, Texel value);
inline Texel RandomTexel(Random& random, Format format) {
  return Representable(format, RandomValue(random, format));
}

// Gives the texel at each place of a box, counted from the box's corner.
using Pattern = std::function<Texel(Offset)>;

void ForEachTexel(Extent extent, const std::function<void(Offset)>& visit);

// Pixels as an application may lay them out: at an odd address, with gaps between rows and layers,
// and nothing after the last. The gaps hold noise.
class ClientPixels {
 public:
  ClientPixels(Random& random, PixelFormat format, Extent extent);

  void Set(const Pattern& pattern);
  Texel At(Offset position) const;

  PixelSource source() const { return {&bytes_[start_], format_, row_pitch_, image_pitch_}; }
  PixelDestination destination() { return {&bytes_[start_], format_, row_pitch_}; }

  // The offsets from the first pixel of the bytes in the gaps that differ from those of `before`.
  std::vector<ptrdiff_t> ChangedPadding(const ClientPixels& before) const;

 private:
  size_t OffsetOf(Offset position) const;

  PixelFormat format_;
  PixelCodec codec_;
  Extent extent_;
  size_t start_ = 0;
  size_t row_pitch_ = 0;
  size_t image_pitch_ = 0;
  std::vector<std::byte> bytes_;
};

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_TEXELS_H_
