#include "backends/common/blit_axis.h"

#include <cmath>

namespace texgate {
namespace {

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

Taps TapsAt(Position centre, Interval readable, bool linear) {
  const auto clamped = [&](int64_t pixel) {
    return static_cast<int32_t>(std::clamp(pixel, readable.low(), readable.high() - 1));
  };
  if (!linear || centre.fraction == 0.5) return {clamped(centre.pixel), clamped(centre.pixel)};
  const int64_t neighbour = centre.pixel + (centre.fraction < 0.5 ? -1 : 1);
  return {clamped(centre.pixel), clamped(neighbour), std::abs(centre.fraction - 0.5)};
}

Interval Columns(const Rect& rect) { return {rect.x, int64_t{rect.x} + rect.width}; }
Interval Rows(const Rect& rect) { return {rect.y, int64_t{rect.y} + rect.height}; }

}  // namespace

Axis::Axis(Interval source, Interval destination, Interval readable, Interval writable, bool linear)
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

Axis BlitColumns(const BlitRequest& request) {
  return {{request.source.x0, request.source.x1},
          {request.destination.x0, request.destination.x1},
          Columns(request.readable),
          Columns(request.writable),
          request.filter == GL_LINEAR};
}

Axis BlitRows(const BlitRequest& request) {
  return {{request.source.y0, request.source.y1},
          {request.destination.y0, request.destination.y1},
          Rows(request.readable),
          Rows(request.writable),
          request.filter == GL_LINEAR};
}

}  // namespace texgate
