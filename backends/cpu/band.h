// Converts the pieces of a transfer in the order of the client's memory.
#ifndef TEXGATE_BACKENDS_CPU_BAND_H_
#define TEXGATE_BACKENDS_CPU_BAND_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "backends/cpu/tile_grid.h"
#include "formats/codecs/vector/row_converter.h"

namespace texgate::cpu {

// Gathers pieces that lie side by side, and takes a row of each in turn. Going tile by tile would
// jump about in the client's memory, which the processor's prefetcher does not follow.
class Band {
 public:
  explicit Band(const RowConverter& converter) : converter_(converter) {}

  // The memory must last until the next Flush.
  void Add(Rows<const std::byte> from, Rows<std::byte> to, Extent extent) {
    if (count_ == pieces_.size() || extent.height != height_) Flush();
    height_ = extent.height;
    pieces_[count_++] = {from, to, static_cast<size_t>(extent.width)};
  }

  void Flush() {
    for (int32_t y = 0; y < height_; ++y) {
      for (const Piece& piece : std::span(pieces_).first(count_))
        converter_.Convert(piece.from[y], piece.to[y], piece.width);
    }
    count_ = 0;
  }

 private:
  struct Piece {
    Rows<const std::byte> from;
    Rows<std::byte> to;
    size_t width = 0;
  };

  const RowConverter& converter_;
  std::array<Piece, 8> pieces_;
  size_t count_ = 0;
  int32_t height_ = 0;
};

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_BAND_H_
