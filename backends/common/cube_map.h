// The geometry of cube maps: ES 3.0 section 3.8.9.
#ifndef TEXGATE_BACKENDS_COMMON_CUBE_MAP_H_
#define TEXGATE_BACKENDS_COMMON_CUBE_MAP_H_

#include <array>
#include <cstdint>

namespace texgate {

using Direction = std::array<double, 3>;

struct FacePoint {
  int32_t face = 0;
  double s = 0;
  double t = 0;
};

struct FaceTexel {
  int32_t face = 0;
  int32_t x = 0;
  int32_t y = 0;
};

// The direction must be finite. Of equal magnitudes z wins, then y; zero is the centre of +Z.
FacePoint SelectFace(const Direction& direction);

// The texel of the adjoining face that stands for one just beyond an edge, and not a corner.
FaceTexel AcrossEdge(const FaceTexel& texel, int32_t size);

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_COMMON_CUBE_MAP_H_
