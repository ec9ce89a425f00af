// The weights of the box filter that makes mipmaps.
#ifndef TEXGATE_BACKENDS_COMMON_SHRINK_H_
#define TEXGATE_BACKENDS_COMMON_SHRINK_H_

#include <algorithm>
#include <cstdint>

namespace texgate {

// How one axis shrinks. A texel covers one source texel if the size stays, two if it was even, and
// parts of three if it was odd.
struct Shrink {
  int64_t from = 0;
  int64_t to = 0;

  int32_t Begin(int32_t texel) const { return static_cast<int32_t>(texel * from / to); }
  int32_t End(int32_t texel) const {
    return static_cast<int32_t>(((texel + int64_t{1}) * from + to - 1) / to);
  }
  int32_t CoveredLength(int32_t start, int32_t length) const {
    return End(start + length - 1) - Begin(start);
  }

  // The share of `texel` that `source_texel` makes up.
  double Weight(int64_t texel, int64_t source_texel) const {
    const int64_t overlap = std::min((texel + 1) * from, (source_texel + 1) * to) -
                            std::max(texel * from, source_texel * to);
    return static_cast<double>(overlap) / static_cast<double>(from);
  }
};

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_COMMON_SHRINK_H_
