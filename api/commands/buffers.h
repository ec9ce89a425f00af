// The data of buffer objects.
#ifndef TEXGATE_API_COMMANDS_BUFFERS_H_
#define TEXGATE_API_COMMANDS_BUFFERS_H_

#include <optional>

#include "api/context.h"

namespace texgate::commands {

Verdict BufferData(Context& context, GLenum target, GLsizeiptr size, In<void> data, GLenum usage);
void BufferSubData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size,
                   In<void> data);
void GetBufferSubData(Context& context, GLenum target, GLintptr offset, GLsizeiptr size,
                      Out<void> data);
void CopyBufferSubData(Context& context, GLenum read_target, GLenum write_target,
                       GLintptr read_offset, GLintptr write_offset, GLsizeiptr size);
void* MapBufferRange(Context& context, GLenum target, GLintptr offset, GLsizeiptr length,
                     GLbitfield access);
void FlushMappedBufferRange(Context& context, GLenum target, GLintptr offset, GLsizeiptr length);
GLboolean UnmapBuffer(Context& context, GLenum target);
void GetBufferPointer(Context& context, GLenum target, GLenum pname, Out<void*> params);

// Null outside the buffer, or if the CPU cannot reach it.
inline std::byte* BytesAt(const Buffer& buffer, int64_t offset) {
  const bool inside = offset >= 0 && offset < buffer.size;
  std::byte* start = inside ? buffer.storage->data() : nullptr;
  return start != nullptr ? start + offset : nullptr;
}

// Where a valid transfer of some pixels begins, past the skipped bytes: in the pixel buffer if one
// is bound. Empty for a null pointer to client memory. The format and pitches are left unset.
inline std::optional<PixelDestination> Locate(const State& state, Direction direction,
                                              const Pointer& pointer, size_t skipped) {
  const Buffer* buffer = state.PixelBuffer(direction);
  if (buffer == nullptr) {
    if (pointer.null()) return std::nullopt;
    return PixelDestination{static_cast<std::byte*>(pointer.address) + skipped};
  }
  const size_t offset = static_cast<size_t>(pointer.offset()) + skipped;
  return PixelDestination{.data = BytesAt(*buffer, static_cast<int64_t>(offset)),
                          .buffer = buffer->storage.get(),
                          .buffer_offset = offset};
}

}  // namespace texgate::commands

#endif  // TEXGATE_API_COMMANDS_BUFFERS_H_
