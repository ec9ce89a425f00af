#include "validation/egl_images.h"

#include <algorithm>
#include <bit>

#include "validation/attachments.h"
#include "validation/common.h"
#include "validation/image_geometry.h"
#include "validation/objects.h"

namespace texgate {
namespace {

constexpr int kMostExternalUnits = 3;

constexpr auto kImageTargets = std::to_array<Choice>(
    {{GL_TEXTURE_2D, kOesEglImage}, {GL_TEXTURE_EXTERNAL_OES, kOesEglImageExternal}});

Verdict CheckRange(const char* parameter, int32_t value, int32_t least, int32_t most) {
  if (value >= least && value <= most) return {};
  return Broken<rules::kEglImageValueInvalid>(ParameterName{parameter}, value, least, most);
}

Verdict CheckSamples(const Hardware* hardware, Format format, GLsizei samples) {
  if (samples == 0) return {};
  const uint32_t all = format->render.never() ? 0 : 2 * kMaxSamples - 2;
  const uint32_t counts = hardware != nullptr ? hardware->Of(format).renderbuffer_samples : all;
  const auto count = static_cast<uint32_t>(samples);
  if (std::has_single_bit(count) && (counts & count) != 0) return {};
  return Broken<rules::kEglImageSamplesInvalid>(samples, format);
}

// Why the image cannot serve the target; null if it can.
const char* Obstacle(const Capabilities& caps, GLenum target, const EglImage& source) {
  const Image& image = source.image;
  const bool renderbuffer = target == GL_RENDERBUFFER;
  if (source.external_units != 0 && target != GL_TEXTURE_EXTERNAL_OES)
    return "only GL_TEXTURE_EXTERNAL_OES can use it";
  if (std::max(image.extent.width, image.extent.height) >
      (renderbuffer ? caps.limits().renderbuffer_size : caps.limits().texture_size))
    return "it is larger than the limit";
  if (renderbuffer) {
    if (!caps.Can(Usage::kRenderbuffer, image.format))
      return "no renderbuffer has that format here";
    return image.samples > caps.MaxSamples(image.format) ? "it has too many samples" : nullptr;
  }
  if (image.samples != 0) return "it is multisampled";
  if (ImportedFormat(caps, target, image.format)) return nullptr;
  return target == GL_TEXTURE_2D ? "no texture has that format here"
                                 : "the device cannot filter its colours as they are stored";
}

}  // namespace

Verdict CheckNewEglImage(const Device& device, const Hardware* hardware, const NewEglImage& call) {
  if (call.handle == 0 || device.images.Find(call.handle))
    return Broken<rules::kEglImageHandleTaken>(call.handle);
  const Format format = Format::Sized(call.internalformat);
  if (!format || format->compressed() ||
      (hardware != nullptr && !hardware->Of(format).texture && !hardware->Of(format).render))
    return Broken<rules::kEglImageFormatInvalid>(call.internalformat);
  const Limits limits = hardware != nullptr ? hardware->limits : Limits();
  const int32_t largest = std::max(limits.texture_size, limits.renderbuffer_size);
  if (Verdict verdict = CheckRange("width", call.extent.width, 1, largest)) return verdict;
  if (Verdict verdict = CheckRange("height", call.extent.height, 1, largest)) return verdict;
  if (Verdict verdict = CheckSamples(hardware, format, call.samples)) return verdict;
  return CheckRange("externalUnits", call.external_units, 0, kMostExternalUnits);
}

Verdict CheckCreateImage(const State& state, const NewEglImage& call) {
  return CheckNewEglImage(*state.shared->device, state.caps.hardware().get(), call);
}

Verdict CheckImageHandle(const State& state, EglImageHandle image) {
  if (state.shared->device->images.Find(image.value)) return {};
  return Broken<rules::kEglImageUnknown>(image.value);
}

Format ImportedFormat(const Capabilities& caps, GLenum target, Format stored) {
  // The application never sees an external texture's format, so only the hardware must have it.
  if (target == GL_TEXTURE_EXTERNAL_OES) {
    const Hardware* hardware = caps.hardware().get();
    const bool filters =
        hardware == nullptr || (hardware->Of(stored).filter &&
                                (!stored->layout.srgb || hardware->Has(Feature::kSkipSrgbDecode)));
    return stored->is_color() && !stored->is_integer_color() && filters ? stored : Format();
  }
  const bool has_sized = caps.Can(Usage::kTexture, stored);
  if (has_sized && caps.Has(kEs30)) return stored;
  for (const Format format : AllFormats()) {
    if (!format->sized() && format->effective == stored->name && caps.Can(Usage::kTexture, format))
      return format;
  }
  return has_sized ? stored : Format();
}

Verdict CheckImageServes(const Capabilities& caps, GLenum target, int64_t handle,
                         const std::optional<EglImage>& source) {
  if (!source) return Broken<rules::kEglImageUnknown>(handle);
  const char* obstacle = Obstacle(caps, target, *source);
  if (obstacle == nullptr) return {};
  const Format format = source->image.format;
  return Broken<rules::kEglImageUnusable>(source->image.extent, format, target, obstacle)
      .Unless(target == GL_RENDERBUFFER ? format->renderbuffer : format->texture);
}

Verdict CheckImageTargetTexture(const State& state, GLenum target, EglImageHandle image) {
  if (Verdict verdict =
          CheckToken<rules::kTextureTargetInvalid>(state, kImageTargets, "target", target))
    return verdict;
  if (Verdict verdict = CheckImageServes(state.caps, target, image.value,
                                         state.shared->device->images.Find(image.value)))
    return verdict;
  return CheckMutable(state, target);
}

Verdict CheckImageTargetRenderbuffer(const State& state, GLenum target, EglImageHandle image) {
  if (Verdict verdict = CheckRenderbufferBound(state, target)) return verdict;
  return CheckImageServes(state.caps, target, image.value,
                          state.shared->device->images.Find(image.value));
}

}  // namespace texgate
