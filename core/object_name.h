// The name of an object, together with its kind.
#ifndef TEXGATE_CORE_OBJECT_NAME_H_
#define TEXGATE_CORE_OBJECT_NAME_H_

#include <cstdint>

#include "formats/gl.h"

namespace texgate {

enum class ObjectKind : uint8_t { kTexture, kSampler, kRenderbuffer, kFramebuffer, kBuffer };

struct ObjectName {
  ObjectKind kind = ObjectKind::kTexture;
  GLuint name = 0;

  constexpr bool operator==(const ObjectName&) const = default;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_OBJECT_NAME_H_
