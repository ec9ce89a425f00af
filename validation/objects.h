// Generating, deleting and binding objects.
#ifndef TEXGATE_VALIDATION_OBJECTS_H_
#define TEXGATE_VALIDATION_OBJECTS_H_

#include "core/pointer.h"
#include "core/state.h"

namespace texgate {

// The arguments of Gen* and Delete*.
struct NameList {
  ObjectKind kind;
  GLsizei count;
  Pointer names;
};

Verdict CheckNameList(const State& state, const NameList& list);

// That Gen* returned the name, and it has not been deleted since.
Verdict CheckGenerated(const State& state, ObjectName object);

// That the name has an object. GL has two errors for that, and each call has one of them.
Verdict CheckExists(const State& state, ObjectName object);
Verdict CheckKnown(const State& state, const char* parameter, ObjectName object);

Verdict CheckActiveTexture(const State& state, GLenum texture);
Verdict CheckBindTexture(const State& state, GLenum target, GLuint texture);
Verdict CheckBindSampler(const State& state, GLuint unit, GLuint sampler);
Verdict CheckBindRenderbuffer(const State& state, GLenum target, GLuint renderbuffer);
Verdict CheckBindFramebuffer(const State& state, GLenum target, GLuint framebuffer);
Verdict CheckBindBuffer(const State& state, GLenum target, GLuint buffer);

// The second is for a call that takes only the kinds of texture up to `widest`.
Verdict CheckTextureTarget(const State& state, GLenum target);
Verdict CheckTargetOfKind(const State& state, GLenum target, TextureTarget::Kind widest);
Verdict CheckImageTarget(const State& state, const char* parameter, GLenum target, int dimensions);
Verdict CheckRenderbufferTarget(const State& state, const char* parameter, GLenum target);
Verdict CheckFramebufferTarget(const State& state, GLenum target);

// That the call may work on the texture bound to a valid texture or image target.
Verdict CheckTextureBound(const State& state, GLenum target);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_OBJECTS_H_
