#include "validation/image_copies.h"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "formats/view_table.h"
#include "validation/common.h"
#include "validation/image_geometry.h"
#include "validation/objects.h"
#include "validation/texture_completeness.h"

namespace texgate {
namespace {

// The names of one end's parameters.
struct End {
  const char* name;
  const char* target;
  const char* level;
  std::array<Axis, 3> axes;
};

constexpr End MakeEnd(std::array<const char*, 6> names) {
  return {names[0],
          names[1],
          names[2],
          {{{names[3], "srcWidth", &Offset::x, &Extent::width},
            {names[4], "srcHeight", &Offset::y, &Extent::height},
            {names[5], "srcDepth", &Offset::z, &Extent::depth}}}};
}

constexpr End kSource = MakeEnd({"srcName", "srcTarget", "srcLevel", "srcX", "srcY", "srcZ"});
constexpr End kDestination = MakeEnd({"dstName", "dstTarget", "dstLevel", "dstX", "dstY", "dstZ"});

Verdict CheckObject(const State& state, const End& end, const ImagePlace& place) {
  if (place.target == GL_RENDERBUFFER) return CheckKnown(state, end.name, place.object());
  if (place.target == GL_TEXTURE_BUFFER || place.target == GL_TEXTURE_EXTERNAL_OES)
    return Broken<rules::kImageCopyTargetInvalid>(ParameterName{end.target}, place.target);
  if (Verdict verdict = CheckToken<rules::kImageCopyTargetInvalid>(state, kTextureTargets,
                                                                   end.target, place.target))
    return verdict;
  if (Verdict verdict = CheckKnown(state, end.name, place.object())) return verdict;
  const Texture& texture = *state.shared->textures.Find(place.name);
  if (const GLenum target = TargetOf(texture.type()).token; target != place.target) {
    return Broken<rules::kImageCopyTargetMismatch>(ParameterName{end.target}, place.target,
                                                   texture.id(), target);
  }
  if (CheckImagesComplete(state.caps, texture))
    return Broken<rules::kImageCopyIncomplete>(ParameterName{end.name}, texture.id());
  return {};
}

// A cube map's faces count as layers. It has the level only if all six are alike.
Image WholeLevel(const State& state, const ImagePlace& place) {
  if (place.level < 0) return {};
  if (place.target == GL_RENDERBUFFER) {
    return place.level == 0 ? state.shared->renderbuffers.Find(place.name)->image : Image();
  }
  const Texture& texture = *state.shared->textures.Find(place.name);
  Image image = texture.image({0, place.level});
  for (int face = 1; face < FaceCount(texture.type()); ++face) {
    const Image& other = texture.image({face, place.level});
    if (other.extent != image.extent || other.format->effective != image.format->effective)
      return {};
  }
  image.extent.depth = texture.LayerCount(place.level);
  return image;
}

Verdict CheckEnd(const State& state, const End& end, const ImagePlace& place) {
  if (Verdict verdict = CheckObject(state, end, place)) return verdict;
  if (WholeLevel(state, place).format) return {};
  return Broken<rules::kImageCopyLevelMissing>(ParameterName{end.level}, place.level,
                                               place.object());
}

Verdict CheckRegion(const End& end, const Image& image, const Box& box) {
  for (const Axis& axis : end.axes) {
    const int32_t offset = box.offset.*axis.offset;
    const int32_t size = box.extent.*axis.size;
    const int32_t limit = image.extent.*axis.size;
    if (offset < 0 || size > limit - offset) {
      return Broken<rules::kImageCopyOutside>(ParameterName{axis.offset_parameter}, offset,
                                              ParameterName{axis.size_parameter}, size, limit);
    }
  }
  const std::optional<Misalignment> fault = FindMisalignment(image, box, end.axes);
  if (!fault) return {};
  return Broken<rules::kImageCopyUnaligned>(ParameterName{fault->parameter}, fault->value,
                                            image.format->block_extent(), fault->aligned);
}

// Each block or texel of the source becomes one of the destination, whose edge may cut the last.
Box DestinationBox(const CopyImage& call, const Image& source, const Image& destination) {
  Box box = {call.destination.offset, call.extent};
  if (source.format->compressed() == destination.format->compressed()) return box;
  for (const Axis& axis : kAxes) {
    const int32_t from = source.format->block_extent().*axis.size;
    const int32_t to = destination.format->block_extent().*axis.size;
    int32_t& size = box.extent.*axis.size;
    size = (size + from - 1) / from * to;
    const int64_t beyond = int64_t{box.offset.*axis.offset} + size - destination.extent.*axis.size;
    if (beyond > 0 && beyond < std::min(to, size)) size -= static_cast<int32_t>(beyond);
  }
  return box;
}

}  // namespace

Attachment FirstLayer(const State& state, const ImagePlace& place) {
  if (place.target == GL_RENDERBUFFER)
    return {.renderbuffer = state.shared->renderbuffers.Share(place.name)};
  return LayerOf(state.shared->textures.Share(place.name), place.level, place.offset.z);
}

Verdict CheckCopyImage(const State& state, const CopyImage& call) {
  for (const Axis& axis : kSource.axes) {
    if (Verdict verdict = CheckNotNegative(axis.size_parameter, call.extent.*axis.size))
      return verdict;
  }
  if (Verdict verdict = CheckEnd(state, kSource, call.source)) return verdict;
  if (Verdict verdict = CheckEnd(state, kDestination, call.destination)) return verdict;
  const Image source = WholeLevel(state, call.source);
  const Image destination = WholeLevel(state, call.destination);
  if (!AreCopyCompatible(source.format, destination.format)) {
    return Broken<rules::kImageCopyFormats>(source.format, TexelBytes(source.format),
                                            destination.format, TexelBytes(destination.format));
  }
  if (source.samples != destination.samples)
    return Broken<rules::kImageCopySamples>(int{source.samples}, int{destination.samples});
  if (Verdict verdict = CheckRegion(kSource, source, {call.source.offset, call.extent}))
    return verdict;
  return CheckRegion(kDestination, destination, DestinationBox(call, source, destination));
}

Verdict CheckCopyImageOverlap(const State& /*state*/, const CopyImage& call) {
  const auto& [source, destination, extent] = call;
  const bool overlaps =
      source.object() == destination.object() && source.level == destination.level &&
      std::all_of(kAxes.begin(), kAxes.end(), [&call](const Axis& axis) {
        return std::abs(call.source.offset.*axis.offset - call.destination.offset.*axis.offset) <
               call.extent.*axis.size;
      });
  return overlaps ? Broken<rules::kImageCopyOverlap>(source.object()) : Verdict();
}

}  // namespace texgate
