/* texgate: state validation and texture completeness for OpenGL ES and WebGL drivers. */
#ifndef TEXGATE_TEXGATE_H_
#define TEXGATE_TEXGATE_H_

#include <texgate/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-use-using,readability-identifier-naming): this is C. */

typedef struct tg_context tg_context;

/* Creates a context on the CPU reference backend, with a 16 x 16 RGBA8 window surface.
 *
 * `profile` is an API (es2.0, es3.0, es3.1, es3.2, webgl1 or webgl2) and its extensions:
 * "es3.0+EXT_color_buffer_float". Returns NULL if it is invalid or memory runs out. */
TG_API tg_context* tg_context_create_cpu(const char* profile);

/* Destroys a context and its objects; NULL is ignored. If it is current on this thread it stops
 * being so. It must not be current on any other. */
TG_API void tg_context_destroy(tg_context* context);

/* Makes the calling thread's GL calls go to `context`. With NULL they do nothing and return zero.
 * A context may be current on one thread at a time. */
TG_API void tg_make_current(tg_context* context);

/* Returns a call such as "glTexImage2D", to be cast to GL's own signature; NULL if the call is not
 * texgate's. The result is the same for every context. A call that the current context's profile
 * lacks gives GL_INVALID_OPERATION.
 *
 * Beyond GL there are:
 *   GLboolean tgIsTextureComplete(GLenum target);
 *   void tgSample(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat lod, GLfloat rgba[4]);
 *   void tgSample4(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat q, GLfloat lod,
 *                  GLfloat rgba[4]);
 *   GLboolean tgIsImageUnitValid(GLuint unit);
 *   void tgDeclareProgram(GLsizei uniformCount, const GLenum* types, const GLint* units,
 *                         GLsizei outputCount, const GLenum* outputs);
 *   void tgFill(GLfloat r, GLfloat g, GLfloat b, GLfloat a);
 *   GLboolean tgEnableExtension(const char* name);
 *   void tgTexImageSource(GLenum target, GLint level, GLint internalformat, GLenum format,
 *                         GLenum type, GLsizei width, GLsizei height, const void* rgba);
 *   void tgTexSubImageSource(GLenum target, GLint level, GLint xoffset, GLint yoffset,
 *                            GLenum format, GLenum type, GLsizei width, GLsizei height,
 *                            const void* rgba);
 */
TG_API void* tg_get_proc_address(const char* name);

/* NOLINTEND(modernize-use-using,readability-identifier-naming) */

#ifdef __cplusplus
}
#endif

#endif /* TEXGATE_TEXGATE_H_ */
