#include "backends/cpu/cell_format.h"

#include "formats/codecs/block_codec.h"

namespace texgate::cpu {
namespace {

CellFormat Describe(Format format) {
  const Layout& layout = format->layout;
  CellFormat cells = {.pixels = format->transfer(),
                      .codec = PixelCodec(format->transfer()),
                      .bytes = ImageBytes(format, {1, 1}).size(),
                      .compressed = format->compressed()};
  if (cells.compressed) {
    EncodeZeroBlock(layout, cells.initial.data());
    return cells;
  }
  if (layout.depth != 0) {
    const Texel farthest = {1, 0};
    cells.codec.Encode({&farthest, 1}, cells.initial.data());
  }
  cells.padded_depth = format->base == GL_DEPTH_COMPONENT && layout.depth < 8 * cells.bytes;
  const bool float_depth = layout.depth != 0 && layout.type == ComponentType::kFloat;
  cells.any_pixel = !float_depth && !cells.padded_depth;
  return cells;
}

}  // namespace

std::array<CellFormat, kMaxFormats> CellFormat::DescribeAll() {
  std::array<CellFormat, kMaxFormats> all;
  for (const Format format : AllFormats()) all[format.index()] = Describe(format);
  return all;
}

}  // namespace texgate::cpu
