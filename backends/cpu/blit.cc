#include "backends/cpu/blit.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "backends/cpu/image_set.h"
#include "backends/cpu/weighted_sum.h"
#include "backends/cpu/write_batch.h"

namespace texgate::cpu {
namespace {

// Two coordinates along one axis, in either order.
struct Interval {
  int64_t from = 0;
  int64_t to = 0;

  int64_t low() const { return std::min(from, to); }
  int64_t high() const { return std::max(from, to); }
  uint64_t length() const { return static_cast<uint64_t>(high() - low()); }
  bool reversed() const { return to < from; }
};

struct Position {
  int64_t pixel = 0;
  double fraction = 0;
};

// Where the centre of a destination pixel falls in the source. The pixel is exact: the product of
// two lengths just fits 64 unsigned bits, but not a double.
Position MapCentre(Interval source, Interval destination, int64_t pixel) {
  const bool flipped = source.reversed() != destination.reversed();
  const int64_t step = flipped ? destination.high() - 1 - pixel : pixel - destination.low();
  const uint64_t edge = static_cast<uint64_t>(step) * source.length();
  const uint64_t numerator = 2 * (edge % destination.length()) + source.length();
  const uint64_t denominator = 2 * destination.length();
  const uint64_t whole = edge / destination.length() + numerator / denominator;
  return {source.low() + static_cast<int64_t>(whole),
          static_cast<double>(numerator % denominator) / static_cast<double>(denominator)};
}

// The two source pixels behind one destination pixel, along one axis.
struct Taps {
  int32_t first = 0;
  int32_t second = 0;
  double second_weight = 0;
};

Taps TapsAt(Position centre, Interval readable, bool linear) {
  const auto clamped = [&](int64_t pixel) {
    return static_cast<int32_t>(std::clamp(pixel, readable.low(), readable.high() - 1));
  };
  if (!linear || centre.fraction == 0.5) return {clamped(centre.pixel), clamped(centre.pixel)};
  const int64_t neighbour = centre.pixel + (centre.fraction < 0.5 ? -1 : 1);
  return {clamped(centre.pixel), clamped(neighbour), std::abs(centre.fraction - 0.5)};
}

// The destination pixels that are written along one axis, which are consecutive, and their taps.
class Axis {
 public:
  Axis(Interval source, Interval destination, Interval readable, Interval writable, bool linear)
      : is_translation_(source.to - source.from == destination.to - destination.from) {
    if (source.length() == 0) return;
    const int64_t end = std::min(destination.high(), writable.high());
    for (int64_t pixel = std::max(destination.low(), writable.low()); pixel < end; ++pixel) {
      const Position centre = MapCentre(source, destination, pixel);
      if (centre.pixel < readable.low() || centre.pixel >= readable.high()) continue;
      if (taps_.empty()) start_ = static_cast<int32_t>(pixel);
      taps_.push_back(TapsAt(centre, readable, linear));
    }
  }

  bool is_translation() const { return is_translation_; }
  int32_t start() const { return start_; }
  int32_t length() const { return static_cast<int32_t>(taps_.size()); }
  const Taps& at(int32_t pixel) const { return taps_[static_cast<size_t>(pixel - start_)]; }

  // The lowest and the highest source pixel that any tap reads.
  std::pair<int32_t, int32_t> SourceRange() const {
    const Taps& front = taps_.front();
    const Taps& back = taps_.back();
    return std::minmax({front.first, front.second, back.first, back.second});
  }

 private:
  bool is_translation_;
  int32_t start_ = 0;
  std::vector<Taps> taps_;
};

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

Interval Columns(const Rect& rect) { return {rect.x, int64_t{rect.x} + rect.width}; }
Interval Rows(const Rect& rect) { return {rect.y, int64_t{rect.y} + rect.height}; }

}  // namespace

void BlitPlanes(const BlitRequest& request) {
  const Corners& from = request.source;
  const Corners& to = request.destination;
  const bool linear = request.filter == GL_LINEAR;
  const Axis columns({from.x0, from.x1}, {to.x0, to.x1}, Columns(request.readable),
                     Columns(request.writable), linear);
  const Axis rows({from.y0, from.y1}, {to.y0, to.y1}, Rows(request.readable),
                  Rows(request.writable), linear);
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
