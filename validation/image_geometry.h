// The level, size and region that calls give for an image of a texture.
#ifndef TEXGATE_VALIDATION_IMAGE_GEOMETRY_H_
#define TEXGATE_VALIDATION_IMAGE_GEOMETRY_H_

#include <array>
#include <optional>

#include "core/state.h"

namespace texgate {

// An image that a call defines.
struct NewImage {
  int dimensions;
  GLenum target;
  GLint level;
  GLenum internalformat;
  Extent extent;
  GLint border;
};

// A region that a call updates.
struct ImageRegion {
  int dimensions;
  GLenum target;
  GLint level;
  Box box;
};

bool IsPowerOfTwo(Extent extent);

// All of these expect a valid target.

Verdict CheckLevel(const State& state, GLenum target, GLint level);

// The level, extent and border. ES 3.0 section 3.8.3.
Verdict CheckImageSize(const State& state, const NewImage& image);

// That a texture of this target can have images of this format.
Verdict CheckFormatSuitsTarget(const State& state, GLenum target, Format format);

// WebGL's condition on the size of S3TC, RGTC and BPTC images. Expects a valid level.
Verdict CheckWholeBlocks(const State& state, Format format, GLint level, Extent extent);

// That the bound texture can be given a new image.
Verdict CheckMutable(const State& state, GLenum target);

// That the region's numbers make sense, and its image has been defined.
Verdict CheckImageExists(const State& state, const ImageRegion& region);

// Expects the image to exist. ES 3.0 section 3.8.5.
Verdict CheckRegionInside(const State& state, const ImageRegion& region);

inline const Image& ImageAt(const State& state, const ImageRegion& region) {
  return state.BoundTexture(region.target).image(IndexOf(region.target, region.level));
}

// One dimension of a box, with the names of its parameters.
struct Axis {
  const char* offset_parameter;
  const char* size_parameter;
  int32_t Offset::*offset;
  int32_t Extent::*size;
};

// Where a run of texels starts or ends inside a block, and the nearest value at which it would not.
struct Misalignment {
  const char* parameter;
  int32_t value;
  int32_t aligned;
};

// A run may end inside a block at the image's edge. Expects a box that lies in the image.
std::optional<Misalignment> FindMisalignment(const Image& image, const Box& box,
                                             const std::array<Axis, 3>& axes);

inline constexpr std::array<Axis, 3> kAxes = {{
    {"xoffset", "width", &Offset::x, &Extent::width},
    {"yoffset", "height", &Offset::y, &Extent::height},
    {"zoffset", "depth", &Offset::z, &Extent::depth},
}};

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_IMAGE_GEOMETRY_H_
