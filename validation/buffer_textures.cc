#include "validation/buffer_textures.h"

#include "formats/view_table.h"
#include "validation/common.h"
#include "validation/objects.h"

namespace texgate {

Verdict CheckTexBuffer(const State& state, const TexBuffer& call) {
  if (call.target != GL_TEXTURE_BUFFER)
    return Broken<rules::kTextureTargetInvalid>(ParameterName{"target"}, call.target);
  if (const Condition& when = BufferTextureCondition(Format::Sized(call.internalformat));
      !state.Has(when)) {
    return Broken<rules::kBufferTextureFormat>(call.internalformat).Unless(when);
  }
  if (call.buffer == 0) return {};
  if (Verdict verdict = CheckExists(state, {ObjectKind::kBuffer, call.buffer})) return verdict;
  if (!call.size) return {};
  if (Verdict verdict = CheckNotNegative("offset", call.offset)) return verdict;
  const Buffer& buffer = *state.shared->buffers.Find(call.buffer);
  if (*call.size <= 0 || *call.size > buffer.size - call.offset) {
    return Broken<rules::kBufferTextureRange>(call.offset, *call.size, buffer.size, buffer.id());
  }
  if (const int32_t alignment = state.caps.limits().texture_buffer_alignment;
      call.offset % alignment != 0) {
    return Broken<rules::kBufferTextureOffset>(call.offset, alignment);
  }
  return {};
}

}  // namespace texgate
