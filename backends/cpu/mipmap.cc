#include "backends/cpu/mipmap.h"

#include <algorithm>
#include <array>
#include <optional>

#include "backends/common/shrink.h"
#include "backends/cpu/weighted_sum.h"
#include "formats/codecs/srgb_halver.h"
#include "formats/codecs/vector/row_halver.h"

namespace texgate::cpu {
namespace {

class BoxFilter {
 public:
  BoxFilter(const TexelImage& source, Extent reduced, bool decode_srgb)
      : source_(source),
        decode_srgb_(decode_srgb && source.layout().srgb),
        x_{source.image().extent.width, reduced.width},
        y_{source.image().extent.height, reduced.height},
        z_{source.image().extent.depth, reduced.depth} {}

  bool decodes_srgb() const { return decode_srgb_; }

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
    ForEachRun({row, {width, 1}}, [&](Offset start, size_t length) {
      source_.LoadRun(start, {&row_[static_cast<size_t>(start.x - row.x)], length});
    });
    if (!decode_srgb_) return;
    for (Texel& texel : std::span(row_).first(static_cast<size_t>(width)))
      texel = source_.ToLinear(texel);
  }

  const TexelImage& source_;
  bool decode_srgb_;
  Shrink x_;
  Shrink y_;
  Shrink z_;
  std::array<Texel, 2 * kRunLength + 1> row_;  // The footprint of a run.
};

void FilterBox(BoxFilter& filter, TexelImage& next_level, const Box& box) {
  ForEachRun(box, [&](Offset start, size_t length) {
    Run run;
    filter.Apply(start, {run.data(), length});
    next_level.StoreRun(start, {run.data(), length});
  });
}

// Whether each texel is the plain mean of two by two.
bool IsHalving(const TexelImage& source, Extent reduced) {
  return source.image().extent == Extent{2 * reduced.width, 2 * reduced.height, reduced.depth};
}

// Goes through the source a tile at a time, which is the order of its memory.
void HalveBox(const RowHalver& halver, BoxFilter& filter, const TexelImage& source,
              TexelImage& next_level, const Box& box) {
  TileGrid::ForEachPiece(filter.Footprint(box), [&](const Box& piece) {
    const Offset start = {piece.offset.x / 2, piece.offset.y / 2, piece.offset.z};
    const int32_t width = piece.extent.width / 2;
    TileGrid::TileRow scratch;
    const Rows<const std::byte> from = source.cells().ReadableRows(piece.offset, scratch);
    const Rows<std::byte> to = next_level.cells().WritableRows(start);
    for (int32_t y = 0; y < piece.extent.height / 2; ++y) {
      const auto count = static_cast<size_t>(width);
      if (filter.decodes_srgb()) {
        HalveSrgbRows(from[2 * y], from[2 * y + 1], to[y], source.cells().cell_bytes(), count);
      } else if (!halver.Halve(from[2 * y], from[2 * y + 1], to[y], count)) {
        FilterBox(filter, next_level, {{start.x, start.y + y, start.z}, {width, 1}});
      }
    }
  });
}

}  // namespace

void Reduce(const TexelImage& source, TexelImage& next_level, bool decode_srgb) {
  BoxFilter filter(source, next_level.image().extent, decode_srgb);
  const auto fill_if_uniform = [&](const Box& box) {
    const std::optional<Cell> value = source.cells().UniformValue(filter.Footprint(box));
    if (value) next_level.cells().Fill(box, *value);
    return value.has_value();
  };
  if (fill_if_uniform(next_level.bounds())) return;
  const RowHalver halver(source.cell_format().pixels);
  const bool halves = halver.usable() && IsHalving(source, next_level.image().extent);
  TileGrid::ForEachPiece(next_level.bounds(), [&](const Box& tile) {
    if (fill_if_uniform(tile)) return;
    if (halves) {
      HalveBox(halver, filter, source, next_level, tile);
    } else {
      FilterBox(filter, next_level, tile);
    }
  });
}

}  // namespace texgate::cpu
