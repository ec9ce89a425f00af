/* Facts about formats, and conversions of pixels: what a backend needs to keep texels itself.
 * All of these may be called from any thread, and none allocates unless it fails. */
#ifndef TEXGATE_PIXELS_H_
#define TEXGATE_PIXELS_H_

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#include "texgate/types.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tg_format_info {
  size_t size;
  tg_enum base_format; /* Such as GL_RGB, GL_LUMINANCE or GL_DEPTH_STENCIL. */
  /* Of the colour, else the depth, else the stencil: GL_UNSIGNED_NORMALIZED, GL_SIGNED_NORMALIZED,
   * GL_FLOAT, GL_INT or GL_UNSIGNED_INT. */
  tg_enum component_type;
  int32_t color_bits[4]; /* Luminance counts as red. If compressed, what a texel amounts to. */
  int32_t depth_bits, stencil_bits;
  bool srgb;
  bool compressed;
  /* The format and type that hold its texels without loss. Both are 0 if it is compressed. */
  tg_enum pixel_format, pixel_type;
  /* Unless it is compressed, a block is one pixel of that format and type. */
  int32_t block_width, block_height, block_bytes;
} tg_format_info;

/* Fills in `info`, whose `size` the caller has set. Returns false and sets tg_last_error() if
 * `format` is not a sized or compressed one. */
TG_API bool tg_describe_format(tg_enum format, tg_format_info* info);

/* Every sized and compressed format in turn, from index 0; then 0. */
TG_API tg_enum tg_sized_format(size_t index);

/* The bytes of one pixel; 0 unless the two make a pair that some profile uploads or reads. */
TG_API size_t tg_pixel_bytes(tg_enum format, tg_enum type);

/* These three convert `count` adjacent pixels, in memory of any alignment, and make no sRGB
 * conversion. Source and destination must not overlap. Each returns false, sets tg_last_error() and
 * writes nothing if it is given what is not a pair, or NULL for pixels that it needs.
 *
 * A pixel's value is four doubles: red, green, blue and alpha, or depth and stencil in the first
 * two. Normalized components are fractions, and integers are themselves. */

/* Luminance fills red, green and blue. A missing colour is 0, and a missing alpha 1. */
TG_API bool tg_decode_pixels(tg_enum format, tg_enum type, const void* pixels, size_t count,
                             double* values);

/* Clamps each value to what the type can hold, and rounds it to nearest. Luminance takes red. */
TG_API bool tg_encode_pixels(tg_enum format, tg_enum type, const double* values, size_t count,
                             void* pixels);

/* Decodes and encodes. Between pairs of the same layout it keeps every bit. */
TG_API bool tg_convert_pixels(tg_enum source_format, tg_enum source_type, const void* source,
                              size_t count, tg_enum destination_format, tg_enum destination_type,
                              void* destination);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif /* TEXGATE_PIXELS_H_ */
