// The combinations of internal format, format and type that TexImage accepts.
#ifndef TEXGATE_FORMATS_UPLOAD_TABLE_H_
#define TEXGATE_FORMATS_UPLOAD_TABLE_H_

#include <span>

#include "formats/format.h"

namespace texgate {

struct Upload {
  PixelFormat pixels = {};
  GLenum internalformat = GL_NONE;
  Condition when = kNever;
  bool from_image = false;  // WebGL can also convert an image to it.
};

inline constexpr size_t kMaxUploads = 256;

std::span<const Upload> AllUploads();

// Finds the row whatever the profile; null if there is none.
const Upload* FindUpload(GLenum internalformat, PixelFormat pixels);

// The format of the image that a row defines.
Format UploadedFormat(GLenum internalformat, PixelFormat pixels);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_UPLOAD_TABLE_H_
