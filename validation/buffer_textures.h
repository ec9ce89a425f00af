// TexBuffer and TexBufferRange: ES 3.2 section 8.9.
#ifndef TEXGATE_VALIDATION_BUFFER_TEXTURES_H_
#define TEXGATE_VALIDATION_BUFFER_TEXTURES_H_

#include <optional>

#include "core/state.h"

namespace texgate {

struct TexBuffer {
  GLenum target;
  GLenum internalformat;
  GLuint buffer;
  int64_t offset = 0;
  std::optional<int64_t> size = {};  // Unset for the whole buffer.
};

Verdict CheckTexBuffer(const State& state, const TexBuffer& call);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_BUFFER_TEXTURES_H_
