/* Contexts, their share groups and surfaces, and the GL calls that work on them.
 *
 * One thread at a time may use a context, be it through GL calls or through a function that takes
 * it. Contexts of one share group may run on different threads: each call is atomic, and sees all
 * that finished before it. A function that fails changes nothing, and sets tg_last_error. */
#ifndef TEXGATE_CONTEXT_H_
#define TEXGATE_CONTEXT_H_

#include "texgate/device.h"
#include "texgate/types.h"

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#ifdef __cplusplus
extern "C" {
#endif

typedef struct tg_context tg_context;

/* The first three are the bits of GL_CONTEXT_FLAGS. */
enum {
  TG_CONTEXT_DEBUG = 0x2,         /* GL_DEBUG_OUTPUT starts enabled. Needs ES 3.2 or KHR_debug. */
  TG_CONTEXT_ROBUST_ACCESS = 0x4, /* Only reported. Needs ES 3.2 or KHR_robustness. */
  /* Needs KHR_no_error, and neither of the above. glGetError gives only GL_OUT_OF_MEMORY. An
   * invalid call still does nothing, so the backend never sees one. */
  TG_CONTEXT_NO_ERROR = 0x8,
  /* glGetGraphicsResetStatus always gives GL_NO_ERROR. A lost context is lost all the same. */
  TG_CONTEXT_NO_RESET_NOTIFICATION = 0x10000,
  TG_CONTEXT_HOST_BUFFERS = 0x20000 /* The host owns buffer objects: see <texgate/host.h>. */
};

typedef struct tg_context_config {
  size_t size;
  /* An API (es2.0, es3.0, es3.1, es3.2, webgl1 or webgl2) and its extensions:
   * "es3.0+EXT_color_buffer_float", "es3.2+all-EXT_float_blend". */
  const char* profile;
  /* A context to share textures, samplers, renderbuffers and buffers with; it may be in use on
   * another thread. Both must be ES or both WebGL, on one device, and agree on the last three
   * flags. */
  tg_context* share;
  uint32_t flags;
  /* Limits to advertise in place of the hardware's, which they cannot exceed. */
  size_t limit_count;
  const tg_limit* limits;
} tg_context_config;

/* Creates a context with no surface. `device` may be NULL if there is a context to share with.
 * Returns NULL if the profile is invalid or the backend cannot honour it. */
TG_API tg_context* tg_context_create(tg_device* device, const tg_context_config* config);

/* Creates a context on a CPU reference backend of its own, with a 16 x 16 RGBA8 surface. */
TG_API tg_context* tg_context_create_cpu(const char* profile);

/* Destroys a context, and the objects that no other shares; NULL is ignored. If it is current on
 * this thread it stops being so. It must not be current on any other. */
TG_API void tg_context_destroy(tg_context* context);

/* Makes the calling thread's GL calls go to `context`. With NULL they do nothing and return zero.
 * A context may be current on one thread at a time. */
TG_API void tg_make_current(tg_context* context);
TG_API tg_context* tg_get_current_context(void);

/* Returns a call such as "glTexImage2D", to be cast to GL's own signature; NULL if the call is not
 * texgate's. The result is the same for every context. A call that the current context's profile
 * lacks gives GL_INVALID_OPERATION.
 *
 * Beyond GL there are these, mostly for tests:
 *   GLboolean tgIsTextureComplete(GLenum target);
 *   void tgSample(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat lod, GLfloat rgba[4]);
 *   void tgSample4(GLenum target, GLfloat s, GLfloat t, GLfloat r, GLfloat q, GLfloat lod,
 *                  GLfloat rgba[4]);
 *   GLboolean tgIsImageUnitValid(GLuint unit);
 *   void tgDeclareProgram(GLsizei uniformCount, const GLenum* types, const GLint* units,
 *                         GLsizei outputCount, const GLenum* outputs);
 *   void tgPrepareDraw(void);
 *   void tgPrepareDispatch(void);
 *   void tgFill(GLfloat r, GLfloat g, GLfloat b, GLfloat a);
 *   GLboolean tgEnableExtension(const char* name);
 *   void tgTexImageSource(GLenum target, GLint level, GLint internalformat, GLenum format,
 *                         GLenum type, GLsizei width, GLsizei height, const void* rgba);
 *   void tgTexSubImageSource(GLenum target, GLint level, GLint xoffset, GLint yoffset,
 *                            GLenum format, GLenum type, GLsizei width, GLsizei height,
 *                            const void* rgba);
 *   void tgCreateImage(GLeglImageOES image, GLenum internalformat, GLsizei width, GLsizei height,
 *                      GLsizei samples, GLint externalUnits);
 *   void tgDestroyImage(GLeglImageOES image);
 *   void tgLoseContext(void);
 */
TG_API void* tg_get_proc_address(const char* name);

/* The extensions of the profile, without "GL_", for glGetString: from index 0 until NULL. */
TG_API const char* tg_context_extension(const tg_context* context, size_t index);

/* A window or a pbuffer. */
typedef struct tg_surface {
  size_t size;
  int32_t width, height;
  tg_enum color_format;         /* Sized, fixed-point or float. 0 stands for GL_RGBA8. */
  tg_enum depth_stencil_format; /* 0 for neither. */
  int32_t samples; /* The host keeps and resolves these itself; the storages have none. */
  /* The backend's handles of 2D storages with just level 0, of that size and format, such as a
   * swap chain's. They stay the host's, and must last until the context has other surfaces or is
   * destroyed. For one that is NULL, texgate has the backend make a storage. */
  void* color_storage;
  void* depth_stencil_storage;
} tg_surface;

/* Replaces the default framebuffer's buffers: for eglMakeCurrent, a resize or a swap. With NULL for
 * `draw` there is none, and its status is GL_FRAMEBUFFER_UNDEFINED. `read` is NULL to read from
 * `draw`, or else must have the same formats and samples. The first surface sets the scissor box.
 * A storage that texgate made lasts, with its contents, just while the size and format stay; so a
 * host with more than one surface passes storages of its own. */
TG_API bool tg_context_set_surface(tg_context* context, const tg_surface* draw,
                                   const tg_surface* read);

/* The storage of the draw surface's colour buffer, to present it. NULL if there is none. */
TG_API void* tg_context_surface_storage(const tg_context* context);

/* Loses the context's share group for good, as a backend's "device lost" does to all groups of the
 * device. GL calls then do nothing but raise GL_CONTEXT_LOST. `status` is this context's
 * GL_GUILTY_, GL_INNOCENT_ or GL_UNKNOWN_CONTEXT_RESET; it may be given after the loss. Any thread
 * may call these two at any time. */
TG_API void tg_context_lose(tg_context* context, tg_enum status);
TG_API bool tg_context_is_lost(const tg_context* context);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif /* TEXGATE_CONTEXT_H_ */
