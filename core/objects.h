// The objects that are plain state: samplers, renderbuffers and buffers.
#ifndef TEXGATE_CORE_OBJECTS_H_
#define TEXGATE_CORE_OBJECTS_H_

#include <cstdint>
#include <memory>
#include <string>

#include "core/backend.h"
#include "core/object_name.h"
#include "core/ref.h"

namespace texgate {

struct Sampler : Object {
  explicit Sampler(GLuint object_name) : name(object_name) {}
  ObjectName id() const { return {ObjectKind::kSampler, name}; }

  GLuint name;
  TextureParameters parameters;  // Only its SamplerState is used; one table then serves both.
  uint64_t parameter_changes = 0;
  std::string label;
};

// The buffers of the window surface are renderbuffers with the name zero.
struct Renderbuffer : Object {
  explicit Renderbuffer(GLuint object_name) : name(object_name) {}
  ObjectName id() const { return {ObjectKind::kRenderbuffer, name}; }

  GLuint name;
  GLenum internalformat = GL_RGBA4;  // As it was asked for, which WebGL's GL_DEPTH_STENCIL shows.
  Image image;
  uint8_t implicit_samples = 0;  // EXT_multisampled_render_to_texture: the image itself has none.
  uint64_t revision = 1;         // Grows whenever the image changes.
  std::shared_ptr<Storage> storage;
  bool imported = false;  // The storage is the host's, and must not be redefined.
  std::string label;
};

struct Buffer : Object {
  struct Mapping {
    GLbitfield access = 0;  // Zero if not mapped.
    int64_t offset = 0;
    int64_t length = 0;
  };

  Buffer(GLuint object_name, GLenum first_target)
      : name(object_name), holds_indices(first_target == GL_ELEMENT_ARRAY_BUFFER) {}
  ObjectName id() const { return {ObjectKind::kBuffer, name}; }
  bool mapped() const { return mapping.access != 0; }

  GLuint name;
  bool holds_indices;  // WebGL keeps them apart from all other data.
  GLenum usage = GL_STATIC_DRAW;
  int64_t size = 0;
  Mapping mapping;
  std::shared_ptr<BufferStorage> storage;  // Null while the size is zero.
  std::string label;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_OBJECTS_H_
