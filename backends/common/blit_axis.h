// Which source pixels a blit reads for each that it writes: ES 3.0 section 4.3.3.
#ifndef TEXGATE_BACKENDS_COMMON_BLIT_AXIS_H_
#define TEXGATE_BACKENDS_COMMON_BLIT_AXIS_H_

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/backend.h"

namespace texgate {

// Two coordinates along one axis, in either order.
struct Interval {
  int64_t from = 0;
  int64_t to = 0;

  int64_t low() const { return std::min(from, to); }
  int64_t high() const { return std::max(from, to); }
  uint64_t length() const { return static_cast<uint64_t>(high() - low()); }
  bool reversed() const { return to < from; }
};

// The two source pixels behind one destination pixel, along one axis.
struct Taps {
  int32_t first = 0;
  int32_t second = 0;
  double second_weight = 0;
};

// The destination pixels that are written along one axis, which are consecutive, and their taps.
class Axis {
 public:
  Axis(Interval source, Interval destination, Interval readable, Interval writable, bool linear);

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

Axis BlitColumns(const BlitRequest& request);
Axis BlitRows(const BlitRequest& request);

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_COMMON_BLIT_AXIS_H_
