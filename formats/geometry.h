// Sizes and regions of images.
#ifndef TEXGATE_FORMATS_GEOMETRY_H_
#define TEXGATE_FORMATS_GEOMETRY_H_

#include <algorithm>
#include <cstdint>

namespace texgate {

struct Extent {
  int32_t width = 0;
  int32_t height = 0;
  int32_t depth = 1;

  constexpr bool empty() const { return width <= 0 || height <= 0 || depth <= 0; }
  constexpr bool operator==(const Extent&) const = default;
};

struct Offset {
  int32_t x = 0;
  int32_t y = 0;
  int32_t z = 0;
};

struct Box {
  Offset offset;
  Extent extent;
};

struct Rect {
  int32_t x = 0;
  int32_t y = 0;
  int32_t width = 0;
  int32_t height = 0;

  constexpr bool empty() const { return width <= 0 || height <= 0; }
  constexpr bool operator==(const Rect&) const = default;
};

inline constexpr Rect kLargestRect = {0, 0, INT32_MAX, INT32_MAX};

constexpr Rect Intersection(const Rect& a, const Rect& b) {
  const int32_t x = std::max(a.x, b.x);
  const int32_t y = std::max(a.y, b.y);
  const int64_t width = std::min(int64_t{a.x} + a.width, int64_t{b.x} + b.width) - x;
  const int64_t height = std::min(int64_t{a.y} + a.height, int64_t{b.y} + b.height) - y;
  if (width <= 0 || height <= 0) return {};
  return {x, y, static_cast<int32_t>(width), static_cast<int32_t>(height)};
}

// A rectangle as BlitFramebuffer gives it: a second corner before the first reverses that axis.
struct Corners {
  int32_t x0 = 0;
  int32_t y0 = 0;
  int32_t x1 = 0;
  int32_t y1 = 0;

  constexpr bool empty() const { return x0 == x1 || y0 == y1; }
  constexpr bool operator==(const Corners&) const = default;
};

}  // namespace texgate

#endif  // TEXGATE_FORMATS_GEOMETRY_H_
