// The level, size and region that calls give for an image of a texture.
#ifndef TEXGATE_VALIDATION_IMAGE_GEOMETRY_H_
#define TEXGATE_VALIDATION_IMAGE_GEOMETRY_H_

#include <algorithm>
#include <array>
#include <optional>

#include "core/state.h"
#include "validation/objects.h"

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

// One dimension of a box, with the names of its parameters.
struct Axis {
  const char* offset_parameter;
  const char* size_parameter;
  int32_t Offset::*offset;
  int32_t Extent::*size;
};

inline constexpr std::array<Axis, 3> kAxes = {{
    {"xoffset", "width", &Offset::x, &Extent::width},
    {"yoffset", "height", &Offset::y, &Extent::height},
    {"zoffset", "depth", &Offset::z, &Extent::depth},
}};

// An empty image is not held to be of an odd size.
constexpr bool IsPowerOrZero(int32_t size) { return (size & (size - int64_t{1})) == 0; }
bool IsPowerOfTwo(Extent extent);

inline const Condition& CompressedIn(TextureType type, Format format) {
  const CompressionInfo& info = Info(format->layout.block.compression);
  if (type == TextureType::k3D) return info.volume;
  if (type == TextureType::k2DArray) return info.array;
  return type == TextureType::kCubeMapArray ? info.cube_array : kAlways;
}

// All of these expect a valid target. They are inline so that one call looks it up once.

constexpr TextureType TypeOfTarget(GLenum target) {
  return FindToken(kTextureTargets, TextureTargetOf(target))->type;
}

inline const Image& ImageAt(const State& state, const ImageRegion& region) {
  return state.BoundTexture(region.target).image(IndexOf(region.target, region.level));
}

inline Verdict CheckLevel(const State& state, GLenum target, GLint level) {
  if (level != 0 && !HasMipmaps(TypeOfTarget(target)))
    return Broken<rules::kLevelNotZero>(level, target);
  const int32_t max_size = state.caps.MaxExtent(TypeOfTarget(target)).width;
  if (level >= 0 && level <= Log2(max_size)) return {};
  return Broken<rules::kLevelOutOfRange>(level, Log2(max_size), TextureTargetOf(target), max_size);
}

// The level, extent and border. ES 3.0 section 3.8.3.
inline Verdict CheckImageSize(const State& state, const NewImage& image) {
  if (Verdict verdict = CheckLevel(state, image.target, image.level)) return verdict;
  if (Verdict verdict = CheckNotNegative(image.extent)) return verdict;
  const TextureType type = TypeOfTarget(image.target);
  const Extent limit = MipExtent(type, state.caps.MaxExtent(type), image.level);
#pragma GCC unroll 3
  for (const Axis& axis : kAxes) {
    const int32_t size = image.extent.*axis.size;
    if (size > limit.*axis.size) {
      return Broken<rules::kImageTooLarge>(ParameterName{axis.size_parameter}, size, image.level,
                                           TargetOf(type).token, limit.*axis.size);
    }
    if (image.level > 0 && !IsPowerOrZero(size) && !state.Has(kFullNpot)) {
      return Broken<rules::kNpotLevel>(ParameterName{axis.size_parameter}, size, image.level,
                                       1 << Log2(size))
          .Unless(kFullNpot);
    }
  }
  const bool cube_array = type == TextureType::kCubeMapArray;
  if ((type == TextureType::kCubeMap || cube_array) && image.extent.width != image.extent.height) {
    return Broken<rules::kCubeFaceNotSquare>(image.extent.width, image.extent.height);
  }
  if (const int32_t depth = image.extent.depth; cube_array && depth % kCubeFaces != 0) {
    return Broken<rules::kCubeArrayDepth>(depth, std::max(kCubeFaces, depth - depth % kCubeFaces));
  }
  if (image.border != 0) return Broken<rules::kBorderNotZero>(image.border);
  return {};
}

// That a texture of this target can have images of this format.
inline Verdict CheckFormatSuitsTarget(const State& state, GLenum target, Format format) {
  const TextureType type = TypeOfTarget(target);
  if (const Condition& when = CompressedIn(type, format); !state.Has(when)) {
    return Broken<rules::kCompressedTarget>(format, target).Unless(when);
  }
  if (format->is_color()) return {};
  if (type == TextureType::k3D) return Broken<rules::kDepthTextureTarget>(format, target);
  if (type == TextureType::kCubeMap && !state.Has(kDepthCubeMaps)) {
    return Broken<rules::kDepthTextureTarget>(format, TextureTargetOf(target))
        .Unless(kDepthCubeMaps);
  }
  return {};
}

// WebGL's condition on the size of S3TC, RGTC and BPTC images. Expects a valid level.
Verdict CheckWholeBlocks(const State& state, Format format, GLint level, Extent extent);

// That the bound texture can be given a new image.
inline Verdict CheckMutable(const State& state, GLenum target) {
  if (Verdict verdict = CheckTextureBound(state, target)) return verdict;
  const Texture& texture = state.BoundTexture(target);
  if (!texture.immutable()) return {};
  return Broken<rules::kTextureImmutable>(texture.id(), TextureTargetOf(target));
}

// That the region's numbers make sense, and its image has been defined.
inline Verdict CheckImageExists(const State& state, const ImageRegion& region) {
  if (Verdict verdict = CheckLevel(state, region.target, region.level)) return verdict;
  if (Verdict verdict = CheckNotNegative(region.box.extent)) return verdict;
#pragma GCC unroll 3
  for (const Axis& axis : kAxes) {
    if (Verdict verdict = CheckNotNegative(axis.offset_parameter, region.box.offset.*axis.offset)) {
      return verdict;
    }
  }
  if (Verdict verdict = CheckTextureBound(state, region.target)) return verdict;
  if (ImageAt(state, region).format) return {};
  return Broken<rules::kImageUndefined>(ImageName{region.target, region.level},
                                        state.BoundTexture(region.target).id());
}

// Expects the image to exist. ES 3.0 section 3.8.5.
inline Verdict CheckRegionInside(const State& state, const ImageRegion& region) {
  const Extent& limit = ImageAt(state, region).extent;
#pragma GCC unroll 3
  for (const Axis& axis : kAxes) {
    const int32_t offset = region.box.offset.*axis.offset;
    const int32_t size = region.box.extent.*axis.size;
    if (size > limit.*axis.size - offset) {
      return Broken<rules::kRegionOutsideImage>(ParameterName{axis.offset_parameter}, offset,
                                                ParameterName{axis.size_parameter}, size,
                                                limit.*axis.size);
    }
  }
  return {};
}

// Where a run of texels starts or ends inside a block, and the nearest value at which it would not.
struct Misalignment {
  const char* parameter;
  int32_t value;
  int32_t aligned;
};

// A run may end inside a block at the image's edge. Expects a box that lies in the image.
std::optional<Misalignment> FindMisalignment(const Image& image, const Box& box,
                                             const std::array<Axis, 3>& axes);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_IMAGE_GEOMETRY_H_
