/* The plain values that texgate's C API shares. It needs no GL header: tokens are numbers.
 *
 * A struct that begins with `size` may grow at its end. Whoever fills one in sets `size` to the
 * sizeof that it was compiled with, and zero in any other field means "the default". An older
 * library ignores the fields that it does not know. A struct with no `size` never changes: what it
 * lacks is added to the struct that holds it. */
#ifndef TEXGATE_TYPES_H_
#define TEXGATE_TYPES_H_

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define TG_API __attribute__((visibility("default")))

#ifdef __cplusplus
extern "C" {
#endif

/* A GLenum. */
typedef uint32_t tg_enum;

/* Why the last function that failed on this thread did so, as sentences for a person. It is never
 * NULL, and lasts until the next failure on the thread. GL calls do not set it. */
TG_API const char* tg_last_error(void);

/* The kind of that failure, to choose an EGL error by. Later versions may add to these. */
enum {
  TG_ERROR_NONE = 0,
  TG_ERROR_INVALID = 1,  /* An argument is wrong in itself. */
  TG_ERROR_MISMATCH = 2, /* It does not suit the hardware, the profile or another argument. */
  TG_ERROR_OUT_OF_MEMORY = 3,
  TG_ERROR_LOST = 4 /* The device or the context is lost. */
};
TG_API int32_t tg_last_error_code(void);

/* Of the library that is running: "0.1.0". */
TG_API const char* tg_version(void);

/* Row 0 of an image is its bottom row, as in GL. */
typedef struct tg_rect {
  int32_t x, y, width, height;
} tg_rect;

/* What an image is, apart from its texels. */
typedef struct tg_image {
  tg_enum format; /* Always sized or compressed: GL_RGBA with GL_FLOAT arrives as GL_RGBA32F. */
  int32_t width, height;
  int32_t depth;   /* Or an array's layers; 1 for a flat image. */
  int32_t samples; /* 0 unless multisampled. */
  bool fixed_sample_locations;
} tg_image;

/* Layers of one image of a storage: what a framebuffer attaches. */
typedef struct tg_plane {
  void* storage; /* The backend's own handle. */
  int32_t face;  /* From GL_TEXTURE_CUBE_MAP_POSITIVE_X in a cube map, else 0. */
  int32_t level;
  int32_t layer;
  int32_t layer_count; /* More than 1 takes the next layers, or in a cube map the next faces. */
} tg_plane;

typedef struct tg_sampler_state {
  size_t size;
  tg_enum min_filter, mag_filter;
  tg_enum wrap_s, wrap_t, wrap_r;
  tg_enum compare_mode, compare_func;
  tg_enum srgb_decode;
  float min_lod, max_lod;
  float max_anisotropy;
  double border_color[4]; /* As given: floats or integers, not yet clamped to the format. */
} tg_sampler_state;

typedef struct tg_blend_state {
  tg_enum equation_rgb, equation_alpha; /* Both hold an advanced equation, if one is set. */
  tg_enum source_rgb, destination_rgb;
  tg_enum source_alpha, destination_alpha;
  float color[4];
} tg_blend_state;

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif /* TEXGATE_TYPES_H_ */
