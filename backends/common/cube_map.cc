#include "backends/common/cube_map.h"

#include <cmath>
#include <cstddef>

#include "core/image.h"

namespace texgate {
namespace {

struct SignedAxis {
  size_t axis = 0;
  double sign = 1;

  double Of(const Direction& direction) const { return sign * direction[axis]; }
  void Set(double value, Direction& direction) const { direction[axis] = sign * value; }
};

constexpr SignedAxis kPlusX = {0, 1};
constexpr SignedAxis kMinusX = {0, -1};
constexpr SignedAxis kPlusY = {1, 1};
constexpr SignedAxis kMinusY = {1, -1};
constexpr SignedAxis kPlusZ = {2, 1};
constexpr SignedAxis kMinusZ = {2, -1};

struct Face {
  SignedAxis major;
  SignedAxis s;
  SignedAxis t;
};

// clang-format off
// ES 3.0 table 3.21.
constexpr std::array<Face, kCubeFaces> kFaces = {{
    {kPlusX,  kMinusZ, kMinusY},
    {kMinusX, kPlusZ,  kMinusY},
    {kPlusY,  kPlusX,  kPlusZ},
    {kMinusY, kPlusX,  kMinusZ},
    {kPlusZ,  kPlusX,  kMinusY},
    {kMinusZ, kMinusX, kMinusY},
}};
// clang-format on

}  // namespace

FacePoint SelectFace(const Direction& direction) {
  size_t axis = 0;
  for (size_t other = 1; other < direction.size(); ++other) {
    if (std::abs(direction[other]) >= std::abs(direction[axis])) axis = other;
  }
  const size_t index = 2 * axis + (direction[axis] < 0 ? 1 : 0);
  const Face& face = kFaces[index];
  const double major = direction[axis] == 0 ? 1 : face.major.Of(direction);
  return {static_cast<int32_t>(index), (face.s.Of(direction) / major + 1) / 2,
          (face.t.Of(direction) / major + 1) / 2};
}

// Seen from the middle of the cube, the texel's centre lies in front of the texel that is wanted.
FaceTexel AcrossEdge(const FaceTexel& texel, int32_t size) {
  const Face& face = kFaces[static_cast<size_t>(texel.face)];
  Direction centre = {};
  face.major.Set(size, centre);
  face.s.Set(2.0 * texel.x + 1 - size, centre);
  face.t.Set(2.0 * texel.y + 1 - size, centre);
  const FacePoint point = SelectFace(centre);
  return {point.face, static_cast<int32_t>(point.s * size), static_cast<int32_t>(point.t * size)};
}

}  // namespace texgate
