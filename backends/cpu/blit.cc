#include "backends/cpu/blit.h"

#include "backends/common/blit_axis.h"
#include "backends/cpu/image_set.h"
#include "backends/cpu/weighted_sum.h"
#include "backends/cpu/write_batch.h"

namespace texgate::cpu {
namespace {

Texel FilterRow(const TexelImage& source, const Taps& columns, int32_t y, int32_t layer) {
  return Interpolate(columns.second_weight, [&](int tap) {
    return source.LoadLinear({tap == 0 ? columns.first : columns.second, y, layer});
  });
}

void AddPair(const Axis& columns, const Axis& rows, const BlitRequest::Pair& pair,
             const ChannelBits& bits, WriteBatch& batch) {
  const TexelImage& source = ImageOf(pair.source.image);
  const auto [left, right] = columns.SourceRange();
  const auto [bottom, top] = rows.SourceRange();
  const Box source_box = BoxOf(pair.source, {left, bottom, right - left + 1, top - bottom + 1});

  TexelImage& destination = ImageOf(pair.destination.image);
  const Rect area = {columns.start(), rows.start(), columns.length(), rows.length()};
  const WriteTarget target = {&destination, BoxOf(pair.destination, area), bits};

  const bool is_plain_copy = columns.is_translation() && rows.is_translation() &&
                             source.layout().srgb == destination.layout().srgb &&
                             destination.Mask(bits) == destination.Mask(kAllBits);
  if (is_plain_copy) {
    batch.Copy(destination, target.box, source, source_box.offset);
  } else if (source.cells().UniformValue(source_box)) {
    batch.Fill(target, source.LoadLinear(source_box.offset));
  } else {
    batch.Generate(target, [&columns, &rows, &source, layer = pair.source.layer](Offset pixel) {
      const Taps& taps = rows.at(pixel.y);
      return Interpolate(taps.second_weight, [&](int tap) {
        return FilterRow(source, columns.at(pixel.x), tap == 0 ? taps.first : taps.second, layer);
      });
    });
  }
}

bool SamePlane(const Plane& a, const Plane& b) {
  return &ImageOf(a.image) == &ImageOf(b.image) && a.layer == b.layer;
}

bool SamePlanes(const BlitRequest::Pair& a, const BlitRequest::Pair& b) {
  return SamePlane(a.source, b.source) && SamePlane(a.destination, b.destination);
}

}  // namespace

void BlitPlanes(const BlitRequest& request) {
  const Axis columns = BlitColumns(request);
  const Axis rows = BlitRows(request);
  if (columns.length() == 0 || rows.length() == 0) return;

  WriteBatch batch;
  for (const BlitRequest::Pair& pair : request.colors) {
    AddPair(columns, rows, pair, kAllBits, batch);
  }
  if (request.depth && request.stencil && SamePlanes(*request.depth, *request.stencil)) {
    AddPair(columns, rows, *request.depth, kAllBits, batch);
  } else {
    if (request.depth) AddPair(columns, rows, *request.depth, kDepthBits, batch);
    if (request.stencil) AddPair(columns, rows, *request.stencil, StencilBits(~0U), batch);
  }
  batch.Commit();
}

}  // namespace texgate::cpu
