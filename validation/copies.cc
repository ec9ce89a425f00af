#include "validation/copies.h"

#include <array>
#include <cstdlib>
#include <utility>

#include "formats/copy_table.h"
#include "validation/common.h"
#include "validation/framebuffer_completeness.h"
#include "validation/objects.h"
#include "validation/reading.h"
#include "validation/uploads.h"

namespace texgate {
namespace {

constexpr std::array kComponents = {"red", "green", "blue", "alpha"};

// None for a window surface that matches no row of the tables.
Format EffectiveFormat(const Capabilities& caps, const CopySource& source, GLenum internalformat) {
  if (source.surface == nullptr) return Format::Sized(source.format->effective);
  return EffectiveSurfaceFormat(source.surface->type, source.surface->color, internalformat,
                                caps.api(), caps.enabled());
}

// Lower is better: the same sizes, then none smaller, then the rest; within each the closest.
std::pair<bool, int> Mismatch(const ColorBits& source, const ColorBits& candidate) {
  bool loses_bits = false;
  int distance = 0;
  for (size_t i = 0; i < source.size(); ++i) {
    if (candidate[i] == 0) continue;
    loses_bits = loses_bits || candidate[i] < source[i];
    distance += std::abs(candidate[i] - source[i]);
  }
  return {loses_bits, distance};
}

// What both calls ask of the two formats. Table 3.16 comes down to: no component is added.
Verdict CheckConvertible(const Capabilities& caps, Format source, Format destination) {
  if (!caps.Has(destination->copy_to)) {
    const bool awaits_float_targets = destination->layout.type == ComponentType::kFloat &&
                                      !destination->copy_to.never() && !caps.Has(kFloatCopies);
    return (awaits_float_targets ? Broken<rules::kCopyIntoFloat>(destination)
                                 : Broken<rules::kCopyDestinationForbidden>(destination))
        .Unless(destination->copy_to);
  }
  const Layout& from = source->layout;
  const Layout& to = destination->layout;
  if (from.type != to.type) {
    return Broken<rules::kCopyComponentType>(source, Describe(from.type), destination,
                                             Describe(to.type));
  }
  for (size_t i = 0; i < kComponents.size(); ++i) {
    if (to.color[i] != 0 && from.color[i] == 0) {
      return Broken<rules::kCopyMissingComponent>(destination, kComponents[i], source);
    }
  }
  if (from.srgb != to.srgb && caps.Has(kEs30))
    return Broken<rules::kCopyColorEncoding>(source, destination);
  return {};
}

Verdict CheckSameSizes(Format source, Format destination) {
  for (size_t i = 0; i < kComponents.size(); ++i) {
    const int wanted = destination->layout.color[i];
    const int found = source->layout.color[i];
    if (wanted != 0 && wanted != found) {
      return Broken<rules::kCopyComponentSize>(destination, wanted, kComponents[i], source, found);
    }
  }
  return {};
}

// OES_required_internalformat's table 3.4.y lacks these of its table 3.4.
bool IsOnlyForUploads(const Capabilities& caps, GLenum internalformat) {
  const Format format = Format::Sized(internalformat);
  return format && !caps.Has(kEs30) && caps.Has(kOesRequiredInternalformat) &&
         (!format->is_color() || format->base == GL_RED || format->base == GL_RG);
}

Verdict CheckFeedback(const State& state, GLenum target, GLint level, int32_t layer) {
  const Attachment& source = *state.read_framebuffer->read_color();
  const Texture& texture = state.BoundTexture(target);
  if (source.texture.get() != &texture || source.index != IndexOf(target, level) ||
      (source.layer != layer && !source.layered)) {
    return {};
  }
  return Broken<rules::kCopyFeedbackLoop>(ImageName{target, level}, texture.id());
}

}  // namespace

CopySource ReadSource(const State& state) {
  const Framebuffer& framebuffer = *state.read_framebuffer;
  return {framebuffer.read_color()->image().format,
          framebuffer.is_default() ? &state.caps.profile().surface() : nullptr};
}

Format CopiedFormat(const Capabilities& caps, const CopySource& source, GLenum internalformat) {
  if (const Format sized = Format::Sized(internalformat)) return sized;
  // Before ES 3.0 the sizes are the device's choice, and bytes lose nothing.
  const Format effective = EffectiveFormat(caps, source, internalformat);
  const ColorBits sizes =
      caps.Has(kEs30) && effective ? effective->layout.color : ColorBits{8, 8, 8, 8};
  Format best;
  for (const Format format : AllFormats()) {
    if (format->name != internalformat || format->layout.type != ComponentType::kUnorm) continue;
    // No table leads from a source to the unsized 10-bit formats.
    if (format->type == GL_UNSIGNED_INT_2_10_10_10_REV) continue;
    if (!best || Mismatch(sizes, format->layout.color) < Mismatch(sizes, best->layout.color))
      best = format;
  }
  return best;
}

Verdict CheckCopyInternalFormat(const Capabilities& caps, GLenum internalformat) {
  if (KnowsInternalFormat(caps, internalformat)) {
    if (!IsOnlyForUploads(caps, internalformat)) return {};
    return Broken<rules::kCopyFormatInvalid>(internalformat);
  }
  // ES 2.0 refers to TexImage2D for this error; later texts, OES_required_internalformat and
  // browsers call it an enum.
  const Verdict verdict = caps.api() == Api::kEs20 && !caps.Has(kOesRequiredInternalformat)
                              ? Broken<rules::kInternalFormatInvalid>(internalformat)
                              : Broken<rules::kCopyFormatInvalid>(internalformat);
  for (const Upload& upload : AllUploads()) {
    if (upload.internalformat == internalformat) return verdict.Unless(upload.when);
  }
  return verdict;
}

Verdict CheckCopyFormats(const Capabilities& caps, const CopySource& source,
                         GLenum internalformat) {
  const Format destination = CopiedFormat(caps, source, internalformat);
  if (Verdict verdict = CheckConvertible(caps, source.format, destination)) return verdict;
  if (!caps.Has(kEs30)) return {};
  const Format effective = EffectiveFormat(caps, source, internalformat);
  if (!effective)
    return Broken<rules::kCopyNoEffectiveFormat>("the window surface", internalformat);
  if (Format::ForStorage(internalformat)) return CheckSameSizes(effective, destination);
  // Its components are both larger and smaller than those of any unsized format.
  if (effective->name == GL_RGB10_A2)
    return Broken<rules::kCopyNoEffectiveFormat>(effective, internalformat);
  return {};
}

Verdict CheckCopyTexImage(const State& state, const CopyTexImage& call) {
  const NewImage& image = call.image;
  if (Verdict verdict = CheckImageTarget(state, "target", image.target, image.dimensions))
    return verdict;
  if (Verdict verdict = CheckFramebufferComplete(state, GL_READ_FRAMEBUFFER)) return verdict;
  if (Verdict verdict = CheckImageSize(state, image)) return verdict;
  if (Verdict verdict = CheckCopyInternalFormat(state.caps, image.internalformat)) return verdict;
  if (Verdict verdict = CheckReadable(state)) return verdict;
  if (Verdict verdict = CheckCopyFormats(state.caps, ReadSource(state), image.internalformat))
    return verdict;
  if (Verdict verdict = CheckMutable(state, image.target)) return verdict;
  return state.caps.webgl() ? CheckImageFeedback(state, call) : Verdict();
}

Verdict CheckCopyTexSubImage(const State& state, const CopyTexSubImage& call) {
  const ImageRegion& region = call.region;
  if (Verdict verdict = CheckImageTarget(state, "target", region.target, region.dimensions))
    return verdict;
  if (Verdict verdict = CheckFramebufferComplete(state, GL_READ_FRAMEBUFFER)) return verdict;
  if (Verdict verdict = CheckImageExists(state, region)) return verdict;
  if (Verdict verdict = CheckRegionInside(state, region)) return verdict;
  if (Verdict verdict = CheckReadable(state)) return verdict;
  if (Verdict verdict =
          CheckConvertible(state.caps, ReadSource(state).format, ImageAt(state, region).format))
    return verdict;
  return state.caps.webgl() ? CheckSubImageFeedback(state, call) : Verdict();
}

Verdict CheckImageFeedback(const State& state, const CopyTexImage& call) {
  return CheckFeedback(state, call.image.target, call.image.level, 0);
}

Verdict CheckSubImageFeedback(const State& state, const CopyTexSubImage& call) {
  return CheckFeedback(state, call.region.target, call.region.level, call.region.box.offset.z);
}

}  // namespace texgate
