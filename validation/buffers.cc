#include "validation/buffers.h"

#include <cstdlib>

#include "validation/common.h"
#include "validation/tokens.h"

namespace texgate {
namespace {

struct Range {
  const char* offset_parameter;
  int64_t offset;
  const char* size_parameter;
  int64_t size;
};

Verdict CheckWithin(const Range& range, int64_t limit, const char* what) {
  if (Verdict verdict = CheckNotNegative(range.offset_parameter, range.offset)) return verdict;
  if (Verdict verdict = CheckNotNegative(range.size_parameter, range.size)) return verdict;
  if (range.size <= limit - range.offset) return {};
  return Broken<rules::kBufferRangeOutside>(ParameterName{range.offset_parameter}, range.offset,
                                            range.size, limit, what);
}

Verdict CheckBufferRange(const State& state, const char* parameter, GLenum target,
                         const Range& range) {
  if (Verdict verdict = CheckBufferBound(state, parameter, target)) return verdict;
  return CheckWithin(range, state.BoundBuffer(target)->size, "the buffer");
}

// What is wrong with the combination of access bits; null if nothing.
const char* AccessConflict(GLbitfield access) {
  constexpr GLbitfield kDiscarding =
      GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
  const bool reads = (access & GL_MAP_READ_BIT) != 0;
  const bool writes = (access & GL_MAP_WRITE_BIT) != 0;
  if (!reads && !writes) return "has neither GL_MAP_READ_BIT nor GL_MAP_WRITE_BIT";
  if (reads && (access & kDiscarding) != 0) {
    return "has GL_MAP_READ_BIT together with a bit that invalidates or does not synchronize";
  }
  if (!writes && (access & GL_MAP_FLUSH_EXPLICIT_BIT) != 0) {
    return "has GL_MAP_FLUSH_EXPLICIT_BIT without GL_MAP_WRITE_BIT";
  }
  return nullptr;
}

}  // namespace

Verdict CheckBufferBound(const State& state, const char* parameter, GLenum target) {
  if (Verdict verdict =
          CheckToken<rules::kBufferTargetInvalid>(state, kBufferTargets, parameter, target)) {
    return verdict;
  }
  if (state.BoundBuffer(target) == nullptr) return Broken<rules::kNoBufferBound>(target);
  return {};
}

Verdict CheckNotMapped(const State& state, GLenum target) {
  const Buffer& buffer = *state.BoundBuffer(target);
  if (buffer.mapped()) return Broken<rules::kBufferMapped>(buffer.id(), target);
  return {};
}

Verdict CheckBufferData(const State& state, GLenum target, GLsizeiptr size, In<void> data,
                        GLenum usage) {
  if (Verdict verdict =
          CheckToken<rules::kBufferUsageInvalid>(state, kBufferUsages, "usage", usage)) {
    return verdict;
  }
  if (Verdict verdict = CheckNotNegative("size", size)) return verdict;
  if (Verdict verdict = CheckBufferBound(state, "target", target)) return verdict;
  return data.null() ? Verdict() : CheckRoom("data", data, size);
}

Verdict CheckBufferSubData(const State& state, GLenum target, GLintptr offset, GLsizeiptr size,
                           In<void> data) {
  if (Verdict verdict =
          CheckBufferRange(state, "target", target, {"offset", offset, "size", size})) {
    return verdict;
  }
  // Only a mapping that the range touches is in the way.
  const Buffer::Mapping& mapping = state.BoundBuffer(target)->mapping;
  if (offset < mapping.offset + mapping.length && mapping.offset < offset + size) {
    return CheckNotMapped(state, target);
  }
  if (!data.null()) return CheckRoom("data", data, size);
  if (state.caps.webgl()) return Broken<rules::kNullData>(ParameterName{"data"}, int64_t{size});
  return {};
}

Verdict CheckGetBufferSubData(const State& state, GLenum target, GLintptr offset, GLsizeiptr size,
                              Out<void> data) {
  if (Verdict verdict =
          CheckBufferRange(state, "target", target, {"offset", offset, "size", size})) {
    return verdict;
  }
  return CheckArrayLength(state, "data", data, size);
}

Verdict CheckCopyBufferSubData(const State& state, GLenum read_target, GLenum write_target,
                               GLintptr read_offset, GLintptr write_offset, GLsizeiptr size) {
  if (Verdict verdict = CheckBufferRange(state, "readTarget", read_target,
                                         {"readOffset", read_offset, "size", size})) {
    return verdict;
  }
  if (Verdict verdict = CheckBufferRange(state, "writeTarget", write_target,
                                         {"writeOffset", write_offset, "size", size})) {
    return verdict;
  }
  const Buffer* source = state.BoundBuffer(read_target);
  const Buffer* destination = state.BoundBuffer(write_target);
  if (source == destination && std::abs(read_offset - write_offset) < size) {
    return Broken<rules::kBufferCopyOverlaps>(int64_t{size}, int64_t{read_offset},
                                              int64_t{write_offset}, source->id());
  }
  if (state.caps.webgl() && source->holds_indices != destination->holds_indices) {
    return Broken<rules::kBufferContentsMixed>(
        destination->id(), destination->holds_indices ? "indices" : "other data", write_target);
  }
  if (Verdict verdict = CheckNotMapped(state, read_target)) return verdict;
  return CheckNotMapped(state, write_target);
}

Verdict CheckMapBufferRange(const State& state, GLenum target, GLintptr offset, GLsizeiptr length,
                            GLbitfield access) {
  if (Verdict verdict =
          CheckBufferRange(state, "target", target, {"offset", offset, "length", length})) {
    return verdict;
  }
  if (const GLbitfield unknown = access & ~kAllAccessBits) {
    return Broken<rules::kMapAccessUnknown>(Bits{unknown});
  }
  if (length == 0) return Broken<rules::kMapEmpty>();
  if (const char* conflict = AccessConflict(access))
    return Broken<rules::kMapAccessConflict>(conflict);
  return CheckNotMapped(state, target);
}

Verdict CheckFlushMappedBufferRange(const State& state, GLenum target, GLintptr offset,
                                    GLsizeiptr length) {
  if (Verdict verdict = CheckBufferBound(state, "target", target)) return verdict;
  const Buffer& buffer = *state.BoundBuffer(target);
  if ((buffer.mapping.access & GL_MAP_FLUSH_EXPLICIT_BIT) == 0) {
    return Broken<rules::kBufferNotMapped>(buffer.id(), target, " with GL_MAP_FLUSH_EXPLICIT_BIT");
  }
  return CheckWithin({"offset", offset, "length", length}, buffer.mapping.length, "the mapping");
}

Verdict CheckUnmapBuffer(const State& state, GLenum target) {
  if (Verdict verdict = CheckBufferBound(state, "target", target)) return verdict;
  const Buffer& buffer = *state.BoundBuffer(target);
  if (!buffer.mapped()) return Broken<rules::kBufferNotMapped>(buffer.id(), target, "");
  return {};
}

}  // namespace texgate
