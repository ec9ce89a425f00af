#include "validation/image_geometry.h"

#include <algorithm>
#include <bit>
#include <span>

#include "validation/common.h"
#include "validation/objects.h"

namespace texgate {
namespace {

// An empty image is not held to be of an odd size.
bool IsPowerOrZero(int32_t size) { return std::popcount(static_cast<uint32_t>(size)) <= 1; }

const Condition& CompressedIn(TextureType type, Format format) {
  const CompressionInfo& info = Info(format->layout.block.compression);
  if (type == TextureType::k3D) return info.volume;
  if (type == TextureType::k2DArray) return info.array;
  return type == TextureType::kCubeMapArray ? info.cube_array : kAlways;
}

TextureType TypeOf(GLenum target) {
  return FindToken(kTextureTargets, TextureTargetOf(target))->type;
}

}  // namespace

bool IsPowerOfTwo(Extent extent) {
  return IsPowerOrZero(extent.width) && IsPowerOrZero(extent.height) && IsPowerOrZero(extent.depth);
}

Verdict CheckLevel(const State& state, GLenum target, GLint level) {
  if (level != 0 && !HasMipmaps(TypeOf(target))) return Broken<rules::kLevelNotZero>(level, target);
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

Verdict CheckFormatSuitsTarget(const State& state, GLenum target, Format format) {
  const TextureType type = TypeOf(target);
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

Verdict CheckWholeBlocks(const State& state, Format format, GLint level, Extent extent) {
  const Block& block = format->layout.block;
  if (!state.caps.webgl() || !Info(block.compression).webgl_aligned) return {};
  // The text for S3TC in sRGB is the older one, which does not reckon back to level 0.
  const bool older = format->layout.srgb && block.compression != Compression::kBptc;
  for (const Axis& axis : std::span(kAxes).first(2)) {
    const int32_t size = extent.*axis.size;
    const bool whole = older ? size % block.width == 0 || (level > 0 && size <= 2)
                             : (int64_t{size} << level) % block.width == 0;
    if (!whole) {
      return Broken<rules::kCompressedSizeUnaligned>(ParameterName{axis.size_parameter}, size,
                                                     level, format,
                                                     size - size % block.width + block.width);
    }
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

std::optional<Misalignment> FindMisalignment(const Image& image, const Box& box,
                                             const std::array<Axis, 3>& axes) {
  for (const Axis& axis : axes) {
    const int32_t step = image.format->block_extent().*axis.size;
    const int32_t offset = box.offset.*axis.offset;
    const int32_t size = box.extent.*axis.size;
    const int32_t room = image.extent.*axis.size - offset;
    if (offset % step != 0) return {{axis.offset_parameter, offset, offset - offset % step}};
    if (size % step != 0 && size != room) {
      return {{axis.size_parameter, size, std::min(size - size % step + step, room)}};
    }
  }
  return std::nullopt;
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
