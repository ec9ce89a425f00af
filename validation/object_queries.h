// The queries of buffers, renderbuffers, attachments and internal formats.
#ifndef TEXGATE_VALIDATION_OBJECT_QUERIES_H_
#define TEXGATE_VALIDATION_OBJECT_QUERIES_H_

#include <array>
#include <vector>

#include "core/state.h"
#include "validation/answer.h"

namespace texgate {

Verdict QueryBufferParameter(const State& state, Answer& answer, GLenum target, GLenum pname);
Verdict QueryRenderbufferParameter(const State& state, Answer& answer, GLenum target, GLenum pname);
Verdict QueryAttachmentParameter(const State& state, Answer& answer, GLenum target, GLenum point,
                                 GLenum pname);
Verdict QueryInternalformat(const State& state, Answer& answer, GLenum target,
                            GLenum internalformat, GLenum pname, GLsizei count);
Verdict CheckGetBufferPointer(const State& state, GLenum target, GLenum pname, Out<void*> params);

// Bits of red, green, blue, alpha, depth and stencil. The window surface reports its own, which
// may be fewer than its storage has.
std::array<int, 6> ComponentSizes(const State& state, const Framebuffer& framebuffer,
                                  const Attachment& attachment);

// Every pname that some profile answers.
std::vector<GLenum> BufferParameterTokens();
std::vector<GLenum> RenderbufferParameterTokens();
std::vector<GLenum> AttachmentParameterTokens();

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_OBJECT_QUERIES_H_
