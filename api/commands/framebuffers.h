// Setting renderbuffers and framebuffers up.
#ifndef TEXGATE_API_COMMANDS_FRAMEBUFFERS_H_
#define TEXGATE_API_COMMANDS_FRAMEBUFFERS_H_

#include "api/context.h"
#include "validation/attachments.h"

namespace texgate::commands {

Verdict DefineRenderbufferStorage(Context& context, const RenderbufferStorage& call);
void AttachRenderbuffer(Context& context, GLenum target, GLenum point, GLenum renderbuffer_target,
                        GLuint renderbuffer);
void AttachTexture(Context& context, const TextureAttachment& call);
void SetFramebufferParameter(Context& context, GLenum target, GLenum pname, GLint param);
GLenum FramebufferStatus(Context& context, GLenum target);
void DrawBuffers(Context& context, GLsizei count, In<GLenum> buffers);
void ReadBuffer(Context& context, GLenum source);

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_FRAMEBUFFERS_H_
