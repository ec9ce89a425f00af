// CopyImageSubData: ES 3.2 section 16.2.2.
#ifndef TEXGATE_VALIDATION_IMAGE_COPIES_H_
#define TEXGATE_VALIDATION_IMAGE_COPIES_H_

#include "core/state.h"

namespace texgate {

// One end of the copy.
struct ImagePlace {
  GLuint name;
  GLenum target;
  GLint level;
  Offset offset;

  ObjectName object() const {
    return {target == GL_RENDERBUFFER ? ObjectKind::kRenderbuffer : ObjectKind::kTexture, name};
  }
};

struct CopyImage {
  ImagePlace source;
  ImagePlace destination;
  Extent extent;  // In the source's texels.
};

// The image that holds the place's first layer. Expects the object and the level to exist.
Attachment FirstLayer(const State& state, const ImagePlace& place);

Verdict CheckCopyImage(const State& state, const CopyImage& call);

// Expects a valid call.
Verdict CheckCopyImageOverlap(const State& state, const CopyImage& call);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_IMAGE_COPIES_H_
