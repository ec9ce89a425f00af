// Writing to the framebuffer: draw buffers, clears, draws and invalidation.
#ifndef TEXGATE_VALIDATION_DRAWING_H_
#define TEXGATE_VALIDATION_DRAWING_H_

#include <array>
#include <optional>

#include "core/pointer.h"
#include "core/state.h"

namespace texgate {

struct ClearBuffer {
  ComponentType type;  // Of the values: kFloat, kInt or kUint, or kNone for depth with stencil.
  GLenum buffer;
  GLint index;
  Pointer values;  // Not used for depth with stencil.
  GLfloat depth;
  GLint stencil;
};

// The vertices and their buffers are the host's to check.
struct Draw {
  GLenum mode = GL_TRIANGLES;
  GLint first = 0;
  GLsizei count = 0;
  GLsizei instances = 1;
  std::optional<GLenum> index_type = {};
  GLuint start = 0;
  GLuint end = 0;
  std::optional<std::array<GLfloat, 4>> color = {};  // Of every fragment, for tgFill.
};

struct Invalidation {
  GLenum target;
  GLsizei count;
  In<GLenum> attachments;
  Rect area;
};

Verdict CheckBufferMask(GLbitfield mask);
Verdict CheckDrawBuffers(const State& state, GLsizei count, In<GLenum> buffers);
Verdict CheckClear(const State& state, GLbitfield mask);
Verdict CheckClearBuffer(const State& state, const ClearBuffer& call);
Verdict CheckDraw(const State& state, const Draw& call);
Verdict CheckInvalidation(const State& state, const Invalidation& call);

// The first reason why a valid draw may not give what the program's author meant.
Verdict CheckDrawResult(const State& state, const Draw& call);

// The same two, apart from the draw's arguments, and their like for a compute program.
Verdict CheckDrawState(const State& state);
Verdict CheckDrawOutcome(const State& state);
Verdict CheckDispatchState(const State& state);
Verdict CheckDispatchOutcome(const State& state);

// What ES leaves undefined and WebGL refuses. Both expect a valid call.
Verdict CheckClearTypes(const State& state, GLbitfield mask);
Verdict CheckClearBufferType(const State& state, const ClearBuffer& call);

// The image that ClearBuffer of GL_COLOR writes; null if there is none.
const Attachment* ClearedColor(const State& state, GLint index);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_DRAWING_H_
