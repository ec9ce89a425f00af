/* The one call that a driver makes for each draw or dispatch. */
#ifndef TEXGATE_DRAW_H_
#define TEXGATE_DRAW_H_

#include "texgate/context.h"
#include "texgate/types.h"

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#ifdef __cplusplus
extern "C" {
#endif

/* What the current program uses. */
typedef struct tg_program {
  size_t size;
  /* Its active samplers and images, with an entry for each element of an array. */
  int32_t uniform_count;
  const tg_enum* types; /* GL_SAMPLER_2D, GL_IMAGE_3D… */
  const int32_t* units; /* The value of each. */
  /* The type of the fragment output at each location: GL_FLOAT_VEC4, say, or GL_NONE. With NULL
   * they are taken to suit any draw buffers. */
  int32_t output_count;
  const tg_enum* outputs;
  bool compute; /* A dispatch, which has no use for the framebuffer. */
} tg_program;

/* What differs from the last time that the unit, or the rest of the state, was reported. */
enum {
  /* Of a unit. */
  TG_DIRTY_STORAGE = 0x1, /* Anything but the two below, such as the images or their range. */
  TG_DIRTY_SAMPLER = 0x2,
  TG_DIRTY_SWIZZLE = 0x4,
  /* Of the whole. */
  TG_DIRTY_TEXTURES = 0x100, /* Some entry of `textures` is dirty. */
  TG_DIRTY_IMAGES = 0x200,
  TG_DIRTY_FRAMEBUFFER = 0x400, /* The attachments, draw buffers or size. */
  TG_DIRTY_BLEND = 0x800,       /* Blending and all the masks. */
  TG_DIRTY_AREA = 0x1000
};

/* What to bind to one texture unit. */
typedef struct tg_texture_binding {
  size_t size;
  uint32_t unit;
  uint32_t dirty;
  tg_enum type;   /* Of the program's sampler. */
  tg_enum target; /* GL_TEXTURE_2D, GL_TEXTURE_BUFFER, GL_TEXTURE_EXTERNAL_OES… */
  /* Bind something of this type that samples as (0, 0, 0, 1). The texture is incomplete, or is of a
   * format that the sampler cannot read. There is then no storage, but `sampler` and `swizzle` suit
   * any fallback, and their dirty bits hold as always. */
  bool fallback;

  void* storage; /* NULL for a buffer texture. */
  tg_image base; /* The image at `base_level`. */
  int32_t base_level, last_level;
  bool stencil;           /* Sample the stencil, not the depth. */
  int32_t required_units; /* More than 1 only for an external image. */
  /* A buffer texture has `base.width` texels from this offset. Its store has a handle, an address,
   * or both, as in tg_pixels. */
  void* buffer;
  void* buffer_data;
  int64_t buffer_offset;

  const tg_sampler_state* sampler; /* The sampler object's, or else the texture's. */
  /* GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO or GL_ONE. It applies after the format's own
   * expansion to RGBA, such as luminance's, which is the backend's to add. */
  tg_enum swizzle[4];
} tg_texture_binding;

/* What to bind to one image unit. */
typedef struct tg_image_binding {
  size_t size;
  uint32_t unit;
  uint32_t dirty; /* TG_DIRTY_STORAGE or 0. */
  tg_enum type;   /* Of the program's image. */
  bool fallback;  /* The unit is invalid: loads give 0, and stores are lost. Ignore the rest. */
  tg_plane plane;
  tg_image image;
  tg_enum access;
  tg_enum format; /* To reinterpret the texels as. */
  void* buffer;   /* As in a texture binding. */
  void* buffer_data;
  int64_t buffer_offset;
} tg_image_binding;

typedef struct tg_attachment {
  size_t size;
  tg_plane plane;
  tg_image image;
  /* Of a colour buffer. */
  bool mask[4];
  bool blends;
  tg_blend_state blend;
} tg_attachment;

typedef struct tg_draw_state {
  size_t size;
  uint32_t dirty;

  /* Each unit that the program uses, once. */
  size_t texture_count;
  const tg_texture_binding* const* textures;
  size_t image_count;
  const tg_image_binding* const* images;

  /* A dispatch leaves the rest as it was. */
  uint32_t framebuffer; /* Its name; 0 for the surface. */
  int32_t width, height;
  int32_t layers;  /* 0 unless it is layered. */
  int32_t samples; /* If the images have none, the host resolves these into them. */
  size_t color_count;
  const tg_attachment* const* colors; /* By draw buffer; NULL where nothing is drawn. */
  const tg_attachment* depth;         /* Each NULL if there is none. */
  const tg_attachment* stencil;
  bool depth_mask;
  uint32_t stencil_front_mask, stencil_back_mask;
  tg_rect area; /* The framebuffer within the scissor box; may be empty. */
  bool discard; /* GL_RASTERIZER_DISCARD, under TG_DIRTY_AREA. */
} tg_draw_state;

/* Judges a draw with this program, once the host has checked the draw's own arguments. If it is
 * refused, raises the error and returns it; nothing is reported, so dirty bits wait for the next
 * draw. Otherwise returns GL_NO_ERROR and sets `*state`. A NULL `program` samples nothing.
 *
 * The state, and the storages in it, last until the next GL call or draw on this context, whatever
 * other threads delete meanwhile. Another thread can still have the backend redefine their images,
 * so a backend must keep an image that a draw is using, as it would for the GPU. */
TG_API tg_enum tg_prepare_draw(tg_context* context, const tg_program* program,
                               const tg_draw_state** state);

/* Makes everything dirty, as for a new command buffer. */
TG_API void tg_context_mark_dirty(tg_context* context);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif /* TEXGATE_DRAW_H_ */
