#include "api/commands/buffers.h"

#include <cstring>
#include <memory>

#include "api/commands/storage.h"

namespace texgate::commands {
namespace {

void Move(void* destination, const void* source, GLsizeiptr size) {
  if (size > 0 && source != nullptr && destination != nullptr)
    std::memmove(destination, source, static_cast<size_t>(size));
}

}  // namespace

Verdict BufferData(Context& context, GLenum target, GLsizeiptr size, In<void> data, GLenum usage) {
  Buffer& buffer = *context.state().BoundBuffer(target);
  // Keeps a mapping alive while it is read, should the application pass one as the data.
  const std::shared_ptr<BufferStorage> mapped = buffer.mapped() ? buffer.storage : nullptr;
  if (size == 0) {
    buffer.storage = nullptr;
  } else {
    if (Verdict failure = FromStatus(context.backend().CreateBuffer(size, buffer.storage)))
      return failure;
    Move(buffer.storage->data(), data.data(), size);
  }
  buffer.size = size;
  buffer.usage = usage;
  buffer.mapping = {};
  return {};
}

void BufferSubData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size,
                   In<void> data) {
  Move(BytesAt(*context.state().BoundBuffer(target), offset), data.data(), size);
}

void GetBufferSubData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size,
                      Out<void> data) {
  Move(data.data(), BytesAt(*context.state().BoundBuffer(target), offset), size);
  Out<std::byte>{{data}}.NoteWritten(Meaning::kBytes, static_cast<size_t>(size));
}

void CopyBufferSubData(Context& context, GLenum read_target, GLenum write_target,
                       GLintptr read_offset, GLintptr write_offset, GLsizeiptr size) {
  const State& state = context.state();
  Move(BytesAt(*state.BoundBuffer(write_target), write_offset),
       BytesAt(*state.BoundBuffer(read_target), read_offset), size);
}

void* MapBufferRange(Context& context, GLenum target, GLintptr offset, GLsizeiptr length,
                     GLbitfield access) {
  Buffer& buffer = *context.state().BoundBuffer(target);
  buffer.mapping = {access, offset, length};
  return BytesAt(buffer, offset);
}

// A mapping is the buffer's own memory, so what was written is already there.
void FlushMappedBufferRange(Context& /*context*/, GLenum /*target*/, GLintptr /*offset*/,
                            GLsizeiptr /*length*/) {}

GLboolean UnmapBuffer(Context& context, GLenum target) {
  context.state().BoundBuffer(target)->mapping = {};
  return GL_TRUE;
}

void GetBufferPointer(Context& context, GLenum target, GLenum /*pname*/, Out<void*> params) {
  const Buffer& buffer = *context.state().BoundBuffer(target);
  *params.data() = buffer.mapped() ? BytesAt(buffer, buffer.mapping.offset) : nullptr;
  params.NoteWritten(Meaning::kAddress, 1);
}

}  // namespace texgate::commands
