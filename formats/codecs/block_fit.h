// What the encoders share: each draws a line through the texels and picks points on it.
#ifndef TEXGATE_FORMATS_CODECS_BLOCK_FIT_H_
#define TEXGATE_FORMATS_CODECS_BLOCK_FIT_H_

#include <array>
#include <cstddef>
#include <span>

#include "formats/texel.h"

namespace texgate {

// The texels of a 4 x 4 block, by rows.
inline constexpr int kBlockTexels = 16;
using BlockTexels = std::array<Texel, kBlockTexels>;

// The channels from `begin` to before `end`.
struct Channels {
  size_t begin = 0;
  size_t end = 4;
};
inline constexpr Channels kColorChannels = {0, 3};

double SquaredDistance(const Texel& a, const Texel& b, Channels channels);

// The two texels that lie farthest apart.
std::array<Texel, 2> FarthestPair(const BlockTexels& texels, Channels channels);

// The index of the first entry that is closest.
int NearestEntry(std::span<const Texel> palette, const Texel& texel, Channels channels);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_BLOCK_FIT_H_
