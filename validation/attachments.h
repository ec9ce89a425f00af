// Giving renderbuffers storage, and attaching images to framebuffers: ES 3.0 section 4.4.2.
#ifndef TEXGATE_VALIDATION_ATTACHMENTS_H_
#define TEXGATE_VALIDATION_ATTACHMENTS_H_

#include <optional>

#include "core/state.h"

namespace texgate {

struct RenderbufferStorage {
  GLenum target;
  GLsizei samples;
  GLenum internalformat;
  Extent extent;
  bool resolves_implicitly = false;  // EXT_multisampled_render_to_texture.
};

struct TextureAttachment {
  enum class Form : uint8_t { k2D, k3D, kLayer, kWhole };

  Form form;
  GLenum target;
  GLenum point;
  GLenum textarget;  // GL_NONE in the last two forms.
  GLuint texture;
  GLint level;
  GLint layer;
  std::optional<GLsizei> samples = {};  // EXT_multisampled_render_to_texture.
};

// The format of a renderbuffer that is given this token; none if it is refused.
Format RenderbufferFormat(const Capabilities& caps, GLenum internalformat);

Verdict CheckRenderbufferBound(const State& state, GLenum target);
Verdict CheckRenderbufferFormat(const State& state, GLenum internalformat);
Verdict CheckRenderbufferStorage(const State& state, const RenderbufferStorage& call);

// Expects a valid target.
Verdict CheckFramebufferObjectBound(const State& state, GLenum target);
// CheckFramebufferStatus, which in WebGL answers even when the context is lost.
Verdict CheckStatusQuery(const State& state, GLenum target);

// A point of a framebuffer object.
Verdict CheckAttachmentPoint(const State& state, const char* parameter, GLenum point);

Verdict CheckFramebufferRenderbuffer(const State& state, GLenum target, GLenum point,
                                     GLenum renderbuffer_target, GLuint renderbuffer);
Verdict CheckFramebufferTexture(const State& state, const TextureAttachment& call);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_ATTACHMENTS_H_
