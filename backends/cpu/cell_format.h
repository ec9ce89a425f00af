// What the cells of a format's images are, worked out once for every format.
#ifndef TEXGATE_BACKENDS_CPU_CELL_FORMAT_H_
#define TEXGATE_BACKENDS_CPU_CELL_FORMAT_H_

#include <array>
#include <cstddef>

#include "backends/cpu/tile_grid.h"
#include "formats/codecs/pixel_codec.h"
#include "formats/format.h"

namespace texgate::cpu {

// A cell is a pixel of the format's transfer(), or a compressed block.
struct CellFormat {
  static const CellFormat& Of(Format format) {
    static const std::array<CellFormat, kMaxFormats> kAll = DescribeAll();
    return kAll[format.index()];
  }

  PixelFormat pixels = {};
  PixelCodec codec = PixelCodec({});
  size_t bytes = 0;
  Cell initial = {};  // Colour and stencil 0, and depth 1.
  bool compressed = false;
  bool padded_depth = false;  // DEPTH_COMPONENT24 is kept in pixels of 32 bits.
  bool any_pixel = false;     // Every pixel is a valid cell: none needs its depth limited.

 private:
  static std::array<CellFormat, kMaxFormats> DescribeAll();
};

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_CELL_FORMAT_H_
