/* A backend: the table of functions through which texgate reaches the code that owns the texels.
 *
 * Requests. Every request is valid and within bounds, no region in one is empty, and it uses only
 * what the backend says that its hardware can do. A request, and all that it points to, lasts for
 * the call. Later versions add fields at the end of those that begin with `size`.
 *
 * Failure. An operation that fails must leave everything as it was. Each takes effect in the order
 * of the calls, and is done with the caller's pixels when it returns.
 *
 * Threads. texgate makes the calls of one share group one at a time, on whichever thread made the
 * GL call. Groups that use the same backend may call it at once, even on one storage if that is an
 * EGL image. A host draws outside all this, so another thread can redefine an image meanwhile.
 * destroy_storage, destroy_buffer
 * and destroy may come on any thread. No function may make a GL call of texgate's. */
#ifndef TEXGATE_BACKEND_H_
#define TEXGATE_BACKEND_H_

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#include "texgate/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Statuses ---- */

enum {
  TG_OK = 0,
  TG_OUT_OF_MEMORY = 1, /* Gives GL_OUT_OF_MEMORY, as does a code that is not listed here. */
  TG_DEVICE_LOST = 2    /* Gives GL_CONTEXT_LOST, for good. */
};

typedef struct tg_status {
  int32_t code;
  /* For the diagnostic of TG_OUT_OF_MEMORY. Both are 0 if the backend cannot tell. */
  int64_t needed_bytes;
  int64_t available_bytes; /* Counting what the operation would have freed. */
} tg_status;

static inline tg_status tg_ok(void) {
  const tg_status status = {TG_OK, 0, 0};
  return status;
}

static inline tg_status tg_out_of_memory(int64_t needed_bytes, int64_t available_bytes) {
  const tg_status status = {TG_OUT_OF_MEMORY, needed_bytes, available_bytes};
  return status;
}

static inline tg_status tg_device_lost(void) {
  const tg_status status = {TG_DEVICE_LOST, 0, 0};
  return status;
}

/* ---- Parts of requests ---- */

/* One image of a storage, with all its layers. */
typedef struct tg_image_ref {
  void* storage;
  int32_t face; /* From GL_TEXTURE_CUBE_MAP_POSITIVE_X in a cube map, else 0. */
  int32_t level;
} tg_image_ref;

typedef struct tg_box {
  int32_t x, y, z, width, height, depth;
} tg_box;

/* A rectangle as glBlitFramebuffer gives it: a second corner before the first reverses that axis.
 */
typedef struct tg_corners {
  int32_t x0, y0, x1, y1;
} tg_corners;

/* Levels base_level through last_level of every face. Each is half as wide and high as the one
 * before, rounded down but at least 1; so is its depth in a GL_TEXTURE_3D. */
typedef struct tg_mip_chain {
  tg_enum target; /* What the storage was created as. */
  tg_image base;
  int32_t base_level, last_level;
} tg_mip_chain;

/* Pixels in memory, from the first one transferred: pixel storage modes are already applied. They
 * need not be aligned. <texgate/pixels.h> converts them.
 *
 * If `format` is 0 they are the blocks of a compressed image, tightly packed, and the pitches mean
 * nothing. Other pixels for a compressed image (S3TC, RGTC or BPTC) are for the backend to
 * compress. */
typedef struct tg_pixels {
  size_t size;
  tg_enum format, type;
  size_t row_pitch;   /* Bytes from one row to the next. */
  size_t image_pitch; /* And from one layer to the next, if there are several. */
  /* Only `read` may write through it. NULL only in a pixel buffer that the host owns and the CPU
   * cannot reach. */
  void* data;
  /* The pixel buffer that they are in: the handle from create_buffer, or the host's own for a
   * buffer that it keeps. NULL in client memory, and in a buffer that texgate keeps on the heap. */
  void* buffer;
  size_t buffer_offset; /* Of the first pixel. */
} tg_pixels;

/* The source of glCopyTexImage or glCopyTexSubImage. Values are converted to the destination's
 * format as they are stored, with no sRGB conversion; luminance takes red. Source and destination
 * may overlap, and the texels written may then have any values. */
typedef struct tg_copy_region {
  tg_plane source;
  tg_rect area;    /* In the source. */
  int32_t x, y, z; /* In the destination. */
} tg_copy_region;

/* ---- Requests ---- */

typedef struct tg_create_storage_request {
  size_t size;
  /* GL_TEXTURE_2D, _CUBE_MAP, _3D, _2D_ARRAY, _CUBE_MAP_ARRAY, _2D_MULTISAMPLE or
   * _2D_MULTISAMPLE_ARRAY. A renderbuffer or a window's buffer is level 0 of a GL_TEXTURE_2D, which
   * may be multisampled. The layers of a cube map array are the faces of one cube after another. */
  tg_enum target;
} tg_create_storage_request;

typedef struct tg_create_buffer_request {
  size_t size;
  int64_t bytes; /* More than 0. */
  /* NULL, or a buffer that is destroyed, and not used again, if this succeeds: its bytes may count
   * as free. */
  void* replaces;
} tg_create_buffer_request;

/* Replaces one image and keeps the others, whatever their sizes and formats. */
typedef struct tg_define_image_request {
  size_t size;
  tg_image_ref destination;
  tg_image image; /* If it has no texels, the old image just goes. */
  /* Whether texels that are given no value must have colour and stencil 0 and depth 1, as WebGL
   * requires. If not, any contents will do. */
  bool initialize;
  const tg_pixels* pixels; /* NULL, or all its texels. */
  /* NULL, or some of its texels. The source may be the image that is being replaced. */
  const tg_copy_region* copy;
} tg_define_image_request;

/* Replaces all the images of the storage with the chain. */
typedef struct tg_define_levels_request {
  size_t size;
  void* storage;
  tg_mip_chain levels;
  bool initialize; /* As in tg_define_image_request. */
} tg_define_levels_request;

/* Replaces, or defines, the levels of the chain after its base with reductions of the base. */
typedef struct tg_generate_mipmaps_request {
  size_t size;
  void* storage;
  tg_mip_chain levels;
  bool decode_srgb; /* Whether sRGB texels are made linear to be averaged. */
} tg_generate_mipmaps_request;

typedef struct tg_upload_request {
  size_t size;
  tg_image_ref destination;
  /* It cuts a compressed block only at the image's edge, except that pixels to be compressed may
   * end anywhere if x and y are 0. The rest of those blocks is then undefined. */
  tg_box box;
  const tg_pixels* pixels;
} tg_upload_request;

typedef struct tg_copy_request {
  size_t size;
  tg_image_ref destination;
  tg_copy_region region;
} tg_copy_request;

/* Moves bits, with no conversion: ES 3.2 section 16.2.2. Where one side is compressed and the other
 * is not, a block stands for a texel. Both sides have the same layer count. They may overlap, and
 * the texels written may then have any values. */
typedef struct tg_copy_image_request {
  size_t size;
  tg_plane source;
  tg_rect area; /* In the source's texels. It cuts a block only at the image's edge. */
  tg_plane destination;
  int32_t x, y; /* In the destination's texels. */
} tg_copy_image_request;

/* Writes no padding, and makes no sRGB conversion. The source is renderable, and not multisampled.
 * A colour that it lacks reads as 0, and alpha as 1. */
typedef struct tg_read_request {
  size_t size;
  tg_plane source;
  tg_rect area;
  const tg_pixels* pixels;
} tg_read_request;

typedef struct tg_color_target {
  tg_plane plane;
  bool mask[4];                /* Whether red, green, blue and alpha are written. */
  const tg_blend_state* blend; /* NULL if not blending. Integer targets never blend. */
} tg_color_target;

/* Writes constant values to a rectangle: a clear, or tgFill's draw of one fragment colour. */
typedef struct tg_fill_request {
  size_t size;
  tg_rect area;
  const tg_color_target* color_targets;
  size_t color_target_count; /* 0 to 16. */
  /* Linear: an sRGB target encodes it. It is clamped to the range of a fixed-point target. */
  double color[4];
  const tg_plane* depth_target; /* Or NULL. */
  double depth;
  const tg_plane* stencil_target; /* Or NULL. */
  uint32_t stencil;
  uint32_t stencil_mask; /* The bits that are written. */
} tg_fill_request;

typedef struct tg_blit_pair {
  tg_plane source, destination;
} tg_blit_pair;

/* ES 3.0 section 4.3.3. A pixel in `writable` whose centre lies in `destination` and maps into
 * `readable` is written; any other is left alone. A multisample source is resolved. */
typedef struct tg_blit_request {
  size_t size;
  tg_corners source, destination; /* Not clipped: they may reach far outside the images. */
  tg_rect readable, writable;
  tg_enum filter; /* GL_NEAREST or GL_LINEAR. */
  const tg_blit_pair* colors;
  size_t color_count;          /* 0 to 16. */
  const tg_blit_pair* depth;   /* Or NULL. */
  const tg_blit_pair* stencil; /* Or NULL. */
} tg_blit_request;

/* One lookup in a complete texture, as ES 3.0 sections 3.8.9 to 3.8.16 describe it. */
typedef struct tg_sample_request {
  size_t size;
  void* storage;
  tg_mip_chain levels; /* Only the base level need exist if the sampler uses no mipmaps. */
  const tg_sampler_state* sampler;
  tg_enum swizzle[4];
  float coordinates[4]; /* Any values, NaN included. The last selects a cube of an array. */
  float lod;            /* Not yet clamped to the sampler's range. */
  float reference;
  bool compare;  /* Whether depth is compared with `reference`. Depth lands in red. */
  bool stencil;  /* Whether the stencil is looked up instead, into red. */
  bool seamless; /* Whether filtering crosses the edges of cube faces. */
  bool astc_hdr; /* If not, ASTC's HDR blocks decode to its error colour. */
} tg_sample_request;

/* A hint that one aspect of an area need not be kept. */
typedef struct tg_invalidate_request {
  size_t size;
  tg_plane plane;
  tg_enum aspect; /* GL_COLOR, GL_DEPTH or GL_STENCIL. */
  tg_rect area;
} tg_invalidate_request;

/* ---- Hardware ---- */

enum {
  TG_USAGE_TEXTURE = 1 << 0,
  TG_USAGE_FILTER = 1 << 1, /* For depth, with or without comparison. */
  TG_USAGE_RENDER = 1 << 2,
  TG_USAGE_BLEND = 1 << 3
};

/* What the backend can do with one format, natively or by emulation. */
typedef struct tg_format_support {
  tg_enum format;  /* Sized or compressed. */
  uint32_t usages; /* TG_USAGE_* bits. */
  /* Each count from 2 to 64, a power of two, is its own bit: 4 | 8. They need TG_USAGE_RENDER. */
  uint32_t renderbuffer_samples;
  uint32_t texture_samples;
  /* The cheapest pair to read into, for GL_IMPLEMENTATION_COLOR_READ_FORMAT and _TYPE. If both are
   * 0, the format's own. */
  tg_enum read_format, read_type;
} tg_format_support;

typedef struct tg_limit {
  tg_enum pname; /* Such as GL_MAX_TEXTURE_SIZE. */
  int32_t value;
} tg_limit;

/* What some versions and extensions need, besides formats and limits. */
/* Mipmaps and repeating for sizes that are not powers of two. */
#define TG_FEATURE_NPOT_MIPMAPS (UINT64_C(1) << 0)
#define TG_FEATURE_TEXTURE_3D (UINT64_C(1) << 1)
#define TG_FEATURE_TEXTURE_ARRAYS (UINT64_C(1) << 2)
#define TG_FEATURE_CUBE_MAP_ARRAYS (UINT64_C(1) << 3)
#define TG_FEATURE_MULTISAMPLE_TEXTURES (UINT64_C(1) << 4)
#define TG_FEATURE_MULTISAMPLE_ARRAYS (UINT64_C(1) << 5)
#define TG_FEATURE_BUFFER_TEXTURES (UINT64_C(1) << 6)
/* Base and maximum level, and the range of the level of detail. */
#define TG_FEATURE_LEVEL_RANGE (UINT64_C(1) << 7)
#define TG_FEATURE_SWIZZLE (UINT64_C(1) << 8)
#define TG_FEATURE_SEAMLESS_CUBE_MAPS (UINT64_C(1) << 9)
#define TG_FEATURE_DEPTH_COMPARISON (UINT64_C(1) << 10)
#define TG_FEATURE_STENCIL_SAMPLING (UINT64_C(1) << 11)
#define TG_FEATURE_BORDER_CLAMP (UINT64_C(1) << 12)
#define TG_FEATURE_MIRROR_CLAMP_TO_EDGE (UINT64_C(1) << 13)
#define TG_FEATURE_ANISOTROPY (UINT64_C(1) << 14)
#define TG_FEATURE_SKIP_SRGB_DECODE (UINT64_C(1) << 15)
#define TG_FEATURE_ASTC_HDR (UINT64_C(1) << 16)
/* 3D textures of BPTC, and of ASTC with TG_FEATURE_ASTC_HDR. */
#define TG_FEATURE_COMPRESSED_VOLUMES (UINT64_C(1) << 17)
#define TG_FEATURE_RENDER_TO_MIPMAP (UINT64_C(1) << 18)
#define TG_FEATURE_LAYERED_RENDERING (UINT64_C(1) << 19)
/* EXT_multisampled_render_to_texture. */
#define TG_FEATURE_IMPLICIT_RESOLVE (UINT64_C(1) << 20)
#define TG_FEATURE_INDEPENDENT_BLEND (UINT64_C(1) << 21)
#define TG_FEATURE_ADVANCED_BLEND (UINT64_C(1) << 22)
#define TG_FEATURE_BLIT (UINT64_C(1) << 23)
#define TG_FEATURE_COPY_IMAGE (UINT64_C(1) << 24)
#define TG_FEATURE_READ_DEPTH_STENCIL (UINT64_C(1) << 25)
#define TG_FEATURE_IMAGE_UNITS (UINT64_C(1) << 26)
/* OES_EGL_image. It takes copy_image between 2D images of any one format, with or without
 * TG_FEATURE_COPY_IMAGE. */
#define TG_FEATURE_IMPORTED_IMAGES (UINT64_C(1) << 27)
/* OES_EGL_image_external. */
#define TG_FEATURE_EXTERNAL_IMAGES (UINT64_C(1) << 28)

typedef struct tg_hardware {
  size_t size;
  const tg_format_support* formats; /* Each at most once. One that is not listed has no use. */
  size_t format_count;
  const tg_limit* limits; /* Each at most once. One that is not listed is the default device's,
                           * but no more than a kindred one, such as GL_MAX_TEXTURE_SIZE. */
  size_t limit_count;
  uint64_t features; /* TG_FEATURE_* bits. Those that this version does not know are ignored. */
} tg_hardware;

/* ---- The table ---- */

/* texgate copies the table, and the description of the hardware, when it is given them. It refuses
 * a malformed one, with a tg_last_error() that names the field, and then calls none of it. */
typedef struct tg_backend {
  size_t size;
  void* self; /* The first argument of every function. */
  /* May be NULL. It is the last call, after every storage and buffer has been destroyed. */
  void (*destroy)(void* self);
  /* If NULL, the backend can do whatever any profile asks. If it also lacks blit or copy_image, it
   * can do all else within the default device's limits. */
  const tg_hardware* hardware;

  /* Required. */

  /* A storage holds the images of one texture or renderbuffer, and has none at first. Sets
   * `*storage` to a handle of the backend's own; NULL counts as TG_OUT_OF_MEMORY. */
  tg_status (*create_storage)(void* self, const tg_create_storage_request* request, void** storage);
  void (*destroy_storage)(void* self, void* storage);
  tg_status (*define_image)(void* self, const tg_define_image_request* request);
  tg_status (*define_levels)(void* self, const tg_define_levels_request* request);
  tg_status (*generate_mipmaps)(void* self, const tg_generate_mipmaps_request* request);
  tg_status (*upload)(void* self, const tg_upload_request* request);
  tg_status (*copy)(void* self, const tg_copy_request* request);
  tg_status (*read)(void* self, const tg_read_request* request);
  tg_status (*fill)(void* self, const tg_fill_request* request);

  /* Optional. */

  /* If NULL, the hardware lacks TG_FEATURE_BLIT, whatever it says. */
  tg_status (*blit)(void* self, const tg_blit_request* request);
  /* If NULL, the hardware lacks TG_FEATURE_COPY_IMAGE and _IMPORTED_IMAGES, whatever it says. */
  tg_status (*copy_image)(void* self, const tg_copy_image_request* request);
  /* Serves only tgSample and the test kit. If NULL, every lookup gives (0, 0, 0, 1). */
  tg_status (*sample)(void* self, const tg_sample_request* request, double result[4]);
  /* If NULL, the hint is dropped. */
  void (*invalidate)(void* self, const tg_invalidate_request* request);
  /* Both or neither: if NULL, buffer objects are on the heap. Sets `*buffer` to a handle and
   * `*data` to the bytes, which are zero at first and which texgate reads and writes until the
   * buffer is destroyed. NULL in either counts as TG_OUT_OF_MEMORY. */
  tg_status (*create_buffer)(void* self, const tg_create_buffer_request* request, void** buffer,
                             void** data);
  void (*destroy_buffer)(void* self, void* buffer);
} tg_backend;

/* ---- The built-in backends ---- */

/* Each fills in a table whose `size` the caller has set, or returns false, sets tg_last_error() and
 * leaves it alone. Hand the table to texgate, or call its `destroy` when done with it.
 *
 *   tg_backend backend = {sizeof backend};
 *   if (!tg_backend_init_cpu(&backend, 0)) puts(tg_last_error());
 *
 * Every function is set, and may be called from several threads at once, with the table's own
 * `self` and storages and a valid request. They reach pixels only by their address: where it is
 * NULL they return TG_OUT_OF_MEMORY and set tg_last_error(). */

/* The reference, which keeps texels in host memory: at most `memory_budget` bytes, or 4 GiB if 0.
 */
TG_API bool tg_backend_init_cpu(tg_backend* backend, int64_t memory_budget);

/* Keeps no texels: it touches no pixels, and every lookup gives zero. */
TG_API bool tg_backend_init_null(tg_backend* backend);

/* Keeps texels on a Vulkan device. It fails if the Vulkan loader or a device is missing. */
TG_API bool tg_backend_init_vulkan(tg_backend* backend);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif /* TEXGATE_BACKEND_H_ */
