#include "validation/image_geometry.h"

#include <bit>

#include "validation/common.h"
#include "validation/objects.h"

namespace texgate {
namespace {

// An empty image is not held to be of an odd size.
bool IsPowerOrZero(int32_t size) { return std::popcount(static_cast<uint32_t>(size)) <= 1; }

TextureType TypeOf(GLenum target) {
  return FindToken(kTextureTargets, TextureTargetOf(target))->type;
}

}  // namespace

bool IsPowerOfTwo(Extent extent) {
  return IsPowerOrZero(extent.width) && IsPowerOrZero(extent.height) && IsPowerOrZero(extent.depth);
}

Verdict CheckLevel(const State& state, GLenum target, GLint level) {
  const int32_t max_size = state.caps.MaxExtent(TypeOf(target)).width;
  if (level >= 0 && level <= Log2(max_size)) return {};
  return Broken<rules::kLevelOutOfRange>(level, Log2(max_size), TextureTargetOf(target), max_size);
}

Verdict CheckImageSize(const State& state, const NewImage& image) {
  if (Verdict verdict = CheckLevel(state, image.target, image.level)) return verdict;
  if (Verdict verdict = CheckNotNegative(image.extent)) return verdict;
  const TextureType type = TypeOf(image.target);
  const Extent limit = MipExtent(type, state.caps.MaxExtent(type), image.level);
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
  if (type == TextureType::kCubeMap && image.extent.width != image.extent.height) {
    return Broken<rules::kCubeFaceNotSquare>(image.extent.width, image.extent.height);
  }
  if (image.border != 0) return Broken<rules::kBorderNotZero>(image.border);
  return {};
}

Verdict CheckFormatSuitsTarget(const State& state, GLenum target, Format format) {
  const TextureType type = TypeOf(target);
  if (format->compressed() && type == TextureType::k3D) {
    return Broken<rules::kCompressedTarget>(format, target);
  }
  if (format->is_color()) return {};
  if (type == TextureType::k3D) return Broken<rules::kDepthTextureTarget>(format, target);
  if (type == TextureType::kCubeMap && !state.Has(kDepthCubeMaps)) {
    return Broken<rules::kDepthTextureTarget>(format, TextureTargetOf(target))
        .Unless(kDepthCubeMaps);
  }
  return {};
}

Verdict CheckMutable(const State& state, GLenum target) {
  if (Verdict verdict = CheckTextureBound(state, target)) return verdict;
  const Texture& texture = state.BoundTexture(target);
  if (!texture.immutable()) return {};
  return Broken<rules::kTextureImmutable>(texture.id(), TextureTargetOf(target));
}

Verdict CheckImageExists(const State& state, const ImageRegion& region) {
  if (Verdict verdict = CheckLevel(state, region.target, region.level)) return verdict;
  if (Verdict verdict = CheckNotNegative(region.box.extent)) return verdict;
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

Verdict CheckRegionInside(const State& state, const ImageRegion& region) {
  const Extent& limit = ImageAt(state, region).extent;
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

}  // namespace texgate
