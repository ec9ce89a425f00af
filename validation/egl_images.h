// OES_EGL_image and OES_EGL_image_external.
#ifndef TEXGATE_VALIDATION_EGL_IMAGES_H_
#define TEXGATE_VALIDATION_EGL_IMAGES_H_

#include <optional>

#include "core/pointer.h"
#include "core/state.h"

namespace texgate {

using EglImageHandle = Handle<GLeglImageOES>;

// What the host, or tgCreateImage, says of a new image.
struct NewEglImage {
  int64_t handle;
  GLenum internalformat;
  Extent extent;
  GLsizei samples;
  GLint external_units;
};

// `hardware` may be null.
Verdict CheckNewEglImage(const Device& device, const Hardware* hardware, const NewEglImage& call);
Verdict CheckCreateImage(const State& state, const NewEglImage& call);
Verdict CheckImageHandle(const State& state, EglImageHandle image);

Verdict CheckImageTargetTexture(const State& state, GLenum target, EglImageHandle image);
Verdict CheckImageTargetRenderbuffer(const State& state, GLenum target, EglImageHandle image);

// The part of those two that is about the image. It is null if the handle named none.
Verdict CheckImageServes(const Capabilities& caps, GLenum target, int64_t handle,
                         const std::optional<EglImage>& source);

// The format that a texture has once it uses the image; none if the profile has no such texture.
Format ImportedFormat(const Capabilities& caps, GLenum target, Format stored);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_EGL_IMAGES_H_
