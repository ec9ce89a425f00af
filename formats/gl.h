// GL's types and tokens, without its functions, and the tokens that only WebGL has.
#ifndef TEXGATE_FORMATS_GL_H_
#define TEXGATE_FORMATS_GL_H_

#define GL_GLES_PROTOTYPES 0
#include <GLES3/gl32.h>
// The extension header needs the core header first.
#include <GLES2/gl2ext.h>

#define GL_UNPACK_FLIP_Y_WEBGL 0x9240
#define GL_UNPACK_PREMULTIPLY_ALPHA_WEBGL 0x9241
#define GL_CONTEXT_LOST_WEBGL 0x9242
#define GL_UNPACK_COLORSPACE_CONVERSION_WEBGL 0x9243
#define GL_BROWSER_DEFAULT_WEBGL 0x9244
#define GL_MAX_CLIENT_WAIT_TIMEOUT_WEBGL 0x9247

#endif  // TEXGATE_FORMATS_GL_H_
