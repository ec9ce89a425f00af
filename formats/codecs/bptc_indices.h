// What the BPTC formats share: subsets of texels, their indices, and interpolation.
#ifndef TEXGATE_FORMATS_CODECS_BPTC_INDICES_H_
#define TEXGATE_FORMATS_CODECS_BPTC_INDICES_H_

#include <array>
#include <cstddef>

#include "formats/codecs/block_bits.h"
#include "formats/codecs/block_fit.h"

namespace texgate {

// How a block is split into one, two or three subsets.
class BptcPartition {
 public:
  BptcPartition(int subsets, int number);

  size_t SubsetOf(int texel) const { return static_cast<size_t>(row_->subsets[texel] - '0'); }

  // Of all the block's indices, which have `bits` bits but for one less in each subset's anchor.
  int TotalIndexBits(int bits) const { return IndexOffset(kBlockTexels, bits); }
  // The indices start at bit `start`.
  int ReadIndex(const std::byte* block, int start, int bits, int texel) const;

  struct Row {
    const char* subsets = nullptr;  // A digit for each texel.
    int second_anchor = kBlockTexels;
    int third_anchor = kBlockTexels;
  };

 private:
  int IndexOffset(int texel, int bits) const;

  const Row* row_;
};

// The index has 2, 3 or 4 bits.
int BptcInterpolate(int first, int second, int index, int bits);

// The indices of a block of one subset.
class BptcIndices {
 public:
  // Picks the nearest of the first 2 ^ `bits` entries for each texel.
  BptcIndices(const BlockTexels& palette, int bits, const BlockTexels& texels, Channels channels);

  // Whether the endpoints must change places, which they do to clear the top bit of the anchor.
  bool swapped() const { return swapped_; }
  void Write(BitWriter& writer) const;

 private:
  std::array<int, kBlockTexels> indices_ = {};
  int bits_;
  bool swapped_;
};

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_BPTC_INDICES_H_
