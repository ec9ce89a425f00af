#include "backends/cpu/texel_image.h"

#include "formats/codecs/fixed_point.h"
#include "formats/codecs/srgb.h"

namespace texgate::cpu {

Texel TexelImage::Decode(const Cell& cell) const {
  Texel texel = {};
  codec().Decode(cell.data(), {&texel, 1});
  LimitDepth({&texel, 1});
  return texel;
}

Cell TexelImage::Encode(Texel texel) const {
  LimitDepth({&texel, 1});
  Cell cell = {};
  codec().Encode({&texel, 1}, cell.data());
  return cell;
}

Cell TexelImage::Mask(const ChannelBits& bits) const {
  Cell cell = {};
  codec().EncodeMask(bits, cell.data());
  return cell;
}

Texel TexelImage::ToLinear(const Texel& stored) const {
  return layout().srgb ? SrgbToLinear(stored) : stored;
}

Texel TexelImage::FromLinear(const Texel& linear) const {
  return layout().srgb ? LinearToSrgb(linear) : linear;
}

Cell TexelImage::CellAt(Offset position) const {
  Cell cell = {};
  cells_.ReadRow(CellsOf({position, {1, 1}}).offset, 1, cell.data());
  return cell;
}

void TexelImage::LoadRun(Offset start, std::span<Texel> texels) const {
  RunBytes bytes;
  cells_.ReadRow(start, static_cast<int32_t>(texels.size()), bytes.data());
  codec().Decode(bytes.data(), texels);
  LimitDepth(texels);
}

void TexelImage::StoreRun(Offset start, std::span<Texel> texels) {
  LimitDepth(texels);
  RunBytes bytes;
  codec().Encode(texels, bytes.data());
  cells_.WriteRow(start, static_cast<int32_t>(texels.size()), bytes.data());
}

// ES 3.0 section 3.8.3: what the format asks of a depth beyond what its pixel type does.
void TexelImage::LimitDepth(std::span<Texel> texels) const {
  const int bits = layout().depth;
  if (bits == 0) return;
  const bool padded = cell_format_->padded_depth;
  for (Texel& texel : texels) {
    double& depth = texel[kDepthChannel];
    depth = padded ? DecodeUnorm(EncodeUnorm(depth, bits), bits) : Saturate(depth);
  }
}

}  // namespace texgate::cpu
