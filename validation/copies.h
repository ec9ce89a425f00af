// CopyTexImage and CopyTexSubImage: ES 3.0 section 3.8.5, as EXT_color_buffer_float amends it.
#ifndef TEXGATE_VALIDATION_COPIES_H_
#define TEXGATE_VALIDATION_COPIES_H_

#include "validation/image_geometry.h"

namespace texgate {

struct CopyTexImage {
  NewImage image;
  Offset source;
};

struct CopyTexSubImage {
  ImageRegion region;
  Offset source;
};

// The colour buffer that a copy reads.
struct CopySource {
  Format format;
  const Surface* surface;  // Null unless it is the window's, which has sizes but no format.
};

// Expects the read framebuffer to be readable.
CopySource ReadSource(const State& state);

// The format of the image that CopyTexImage makes from a known internal format.
Format CopiedFormat(const Capabilities& caps, const CopySource& source, GLenum internalformat);

// The parts of CopyTexImage's rule that depend on the formats alone. The second expects the first.
Verdict CheckCopyInternalFormat(const Capabilities& caps, GLenum internalformat);
Verdict CheckCopyFormats(const Capabilities& caps, const CopySource& source, GLenum internalformat);

Verdict CheckCopyTexImage(const State& state, const CopyTexImage& call);
Verdict CheckCopyTexSubImage(const State& state, const CopyTexSubImage& call);

// What ES leaves undefined and WebGL refuses. Both expect a valid call.
Verdict CheckImageFeedback(const State& state, const CopyTexImage& call);
Verdict CheckSubImageFeedback(const State& state, const CopyTexSubImage& call);

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_COPIES_H_
