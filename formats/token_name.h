// Names for messages.
#ifndef TEXGATE_FORMATS_TOKEN_NAME_H_
#define TEXGATE_FORMATS_TOKEN_NAME_H_

#include <string>

#include "formats/format.h"
#include "formats/gl.h"

namespace texgate {

// "GL_RGBA16F", as ES core spells it if it can. Zero is GL_NONE; a value with no one name is
// written as a number.
std::string TokenName(GLenum token);

// "GL_RGBA16F", or "GL_RGBA/GL_HALF_FLOAT_OES" for an unsized format.
std::string FormatName(Format format);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_TOKEN_NAME_H_
