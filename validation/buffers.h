// The data of buffer objects: ES 3.0 section 2.10.
#ifndef TEXGATE_VALIDATION_BUFFERS_H_
#define TEXGATE_VALIDATION_BUFFERS_H_

#include "core/pointer.h"
#include "core/state.h"

namespace texgate {

// That the target is valid and has a buffer.
Verdict CheckBufferBound(const State& state, const char* parameter, GLenum target);
Verdict CheckNotMapped(const State& state, GLenum target);

Verdict CheckBufferData(const State& state, GLenum target, GLsizeiptr size, In<void> data,
                        GLenum usage);
Verdict CheckBufferSubData(const State& state, GLenum target, GLintptr offset, GLsizeiptr size,
                           In<void> data);
Verdict CheckGetBufferSubData(const State& state, GLenum target, GLintptr offset, GLsizeiptr size,
                              Out<void> data);
Verdict CheckCopyBufferSubData(const State& state, GLenum read_target, GLenum write_target,
                               GLintptr read_offset, GLintptr write_offset, GLsizeiptr size);
Verdict CheckMapBufferRange(const State& state, GLenum target, GLintptr offset, GLsizeiptr length,
                            GLbitfield access);
Verdict CheckFlushMappedBufferRange(const State& state, GLenum target, GLintptr offset,
                                    GLsizeiptr length);
Verdict CheckUnmapBuffer(const State& state, GLenum target);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_BUFFERS_H_
