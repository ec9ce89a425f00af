#include "formats/codecs/block_fit.h"

#include <algorithm>

namespace texgate {

double SquaredDistance(const Texel& a, const Texel& b, Channels channels) {
  double sum = 0;
  for (size_t i = channels.begin; i < channels.end; ++i) sum += (a[i] - b[i]) * (a[i] - b[i]);
  return sum;
}

std::array<Texel, 2> FarthestPair(const BlockTexels& texels, Channels channels) {
  std::array<Texel, 2> pair = {texels[0], texels[0]};
  double farthest = 0;
  for (size_t second = 1; second < texels.size(); ++second) {
    for (size_t first = 0; first < second; ++first) {
      const double distance = SquaredDistance(texels[first], texels[second], channels);
      if (distance <= farthest) continue;
      farthest = distance;
      pair = {texels[first], texels[second]};
    }
  }
  return pair;
}

int NearestEntry(std::span<const Texel> palette, const Texel& texel, Channels channels) {
  const auto closer = [&](const Texel& a, const Texel& b) {
    return SquaredDistance(a, texel, channels) < SquaredDistance(b, texel, channels);
  };
  return static_cast<int>(std::min_element(palette.begin(), palette.end(), closer) -
                          palette.begin());
}

}  // namespace texgate
