// Textures and renderbuffers on storage that the host has imported.
#ifndef TEXGATE_API_COMMANDS_EGL_IMAGES_H_
#define TEXGATE_API_COMMANDS_EGL_IMAGES_H_

#include "api/context.h"
#include "validation/egl_images.h"

namespace texgate::commands {

// Another thread may destroy the image between the check and the command, so these can refuse.
Verdict ImportTexture(Context& context, GLenum target, EglImageHandle image);
Verdict ImportRenderbuffer(Context& context, GLenum target, EglImageHandle image);

// They stand in for a host's eglCreateImage and eglDestroyImage.
Verdict CreateImage(Context& context, const NewEglImage& call);
void DestroyImage(Context& context, EglImageHandle image);

// With no storage yet.
EglImage DescribedImage(const NewEglImage& call);

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_EGL_IMAGES_H_
