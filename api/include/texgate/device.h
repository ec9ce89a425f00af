/* A device: one backend, what it may advertise, and the EGL images that its contexts can use.
 * Any thread may call these functions at any time. */
#ifndef TEXGATE_DEVICE_H_
#define TEXGATE_DEVICE_H_

#include "texgate/backend.h"
#include "texgate/types.h"

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#ifdef __cplusplus
extern "C" {
#endif

typedef struct tg_device tg_device;

/* Copies the table, and asks it what its hardware can do. The table's `destroy` is called once the
 * device and all its contexts are gone. If this fails it returns NULL, and the backend is still the
 * caller's. */
TG_API tg_device* tg_device_create(const tg_backend* backend);

/* Its contexts go on working. NULL is ignored. */
TG_API void tg_device_destroy(tg_device* device);

/* For a host that learns of the loss first, at a submission of its own, say. It does what a
 * backend's TG_DEVICE_LOST does: all contexts of the device are lost, and no more can be made. */
TG_API void tg_device_lose(tg_device* device);

/* The most that a driver may advertise. It covers textures, samplers, renderbuffers, framebuffers,
 * blending and pixel transfers: the host drops what its own compiler or rasteriser lacks. */
typedef struct tg_offer {
  size_t size;
  const char* api;     /* "es3.0". NULL if the hardware falls short of the first version. */
  const char* profile; /* With the extensions, for tg_context_create. NULL if `api` is. */
  size_t extension_count;
  const char* const* extensions; /* Without "GL_". */

  const char* next_api; /* NULL if `api` is the highest that was asked for. */
  size_t obstacle_count;
  const char* const* obstacles; /* What stands in the way of `next_api`, a sentence each. */

  size_t withheld_count;
  const char* const* withheld;         /* Extensions that the hardware falls short of. */
  const char* const* withheld_reasons; /* For each of them, a sentence on each line. */
} tg_offer;

/* `highest_api` is the latest version that the rest of the driver supports, and picks ES or WebGL:
 * "es3.1", "webgl2". NULL stands for "es3.2". Returns NULL if it is unknown or memory runs out. */
TG_API const tg_offer* tg_offer_create(const tg_device* device, const char* highest_api);
TG_API void tg_offer_destroy(const tg_offer* offer);

/* Storage that the host has made or imported, for OES_EGL_image and OES_EGL_image_external. */
typedef struct tg_egl_image {
  size_t size;
  /* The backend's handle of a 2D storage with just level 0. texgate never redefines it, and calls
   * destroy_storage on it, once for each time that it was added, when the image is removed and no
   * texture or renderbuffer uses it. It cannot be a texture's or renderbuffer's own storage: those
   * are not exported. */
  void* storage;
  tg_enum format; /* Sized, and not compressed. For YUV, the format that it samples as. */
  int32_t width, height;
  int32_t samples; /* If not 0, only a renderbuffer can use it. */
  /* If not 0, only GL_TEXTURE_EXTERNAL_OES can use it, and this is its
   * GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES, from 1 to 3. */
  int32_t external_units;
} tg_egl_image;

/* For eglCreateImage: makes `handle`, any pointer that is not NULL or in use, a valid GLeglImageOES
 * in all contexts of the device. If this fails, the storage is still the caller's. */
TG_API bool tg_device_add_image(tg_device* device, const void* handle, const tg_egl_image* image);

/* For eglDestroyImage. Textures and renderbuffers that use the image keep it. */
TG_API bool tg_device_remove_image(tg_device* device, const void* handle);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif /* TEXGATE_DEVICE_H_ */
