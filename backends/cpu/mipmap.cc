#include "backends/cpu/mipmap.h"

#include <algorithm>
#include <array>
#include <vector>

#include "backends/common/shrink.h"
#include "backends/cpu/weighted_sum.h"

namespace texgate::cpu {
namespace {

class BoxFilter {
 public:
  BoxFilter(const TexelImage& source, Extent reduced, bool decode_srgb)
      : source_(source),
        decode_srgb_(decode_srgb),
        x_{source.image().extent.width, reduced.width},
        y_{source.image().extent.height, reduced.height},
        z_{source.image().extent.depth, reduced.depth} {}

  // The source texels that a box of the next level covers.
  Box Footprint(const Box& box) const {
    const auto& [offset, extent] = box;
    return {{x_.Begin(offset.x), y_.Begin(offset.y), z_.Begin(offset.z)},
            {x_.CoveredLength(offset.x, extent.width), y_.CoveredLength(offset.y, extent.height),
             z_.CoveredLength(offset.z, extent.depth)}};
  }

  // Computes a run of the next level.
  void Apply(Offset start, std::span<Texel> texels) {
    const Box footprint = Footprint({start, {static_cast<int32_t>(texels.size()), 1}});
    std::array<WeightedSum, kRunLength> sums;
    ForEachRow(footprint, [&](Offset row) {
      LoadRow(row, footprint.extent.width);
      const double row_weight = y_.Weight(start.y, row.y) * z_.Weight(start.z, row.z);
      for (size_t i = 0; i < texels.size(); ++i) {
        const int32_t x = start.x + static_cast<int32_t>(i);
        for (int32_t tap = x_.Begin(x), end = x_.End(x); tap < end; ++tap) {
          sums[i].Add(row_weight * x_.Weight(x, tap), row_[static_cast<size_t>(tap - row.x)]);
        }
      }
    });
    for (size_t i = 0; i < texels.size(); ++i) {
      texels[i] = decode_srgb_ ? source_.FromLinear(sums[i].value()) : sums[i].value();
    }
  }

 private:
  void LoadRow(Offset row, int32_t width) {
    row_.resize(static_cast<size_t>(width));
    ForEachRun({row, {width, 1}}, [&](Offset start, size_t length) {
      source_.LoadRun(start, {&row_[static_cast<size_t>(start.x - row.x)], length});
    });
    if (!decode_srgb_) return;
    for (Texel& texel : row_) texel = source_.ToLinear(texel);
  }

  const TexelImage& source_;
  bool decode_srgb_;
  Shrink x_;
  Shrink y_;
  Shrink z_;
  std::vector<Texel> row_;
};

}  // namespace

void Reduce(const TexelImage& source, TexelImage& next_level, bool decode_srgb) {
  BoxFilter filter(source, next_level.image().extent, decode_srgb);
  const auto fill_if_uniform = [&](const Box& box) {
    const std::optional<Cell> value = source.cells().UniformValue(filter.Footprint(box));
    if (value) next_level.cells().Fill(box, *value);
    return value.has_value();
  };
  if (fill_if_uniform(next_level.bounds())) return;
  for (const Box& tile : TileGrid::Pieces(next_level.bounds())) {
    if (fill_if_uniform(tile)) continue;
    ForEachRun(tile, [&](Offset start, size_t length) {
      Run run;
      filter.Apply(start, {run.data(), length});
      next_level.StoreRun(start, {run.data(), length});
    });
  }
}

}  // namespace texgate::cpu
