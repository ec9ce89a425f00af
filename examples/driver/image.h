/* The "video memory" of the example's hardware: flat images from malloc. */
#ifndef EXAMPLE_IMAGE_H
#define EXAMPLE_IMAGE_H

#include <texgate/backend.h>
#include <texgate/pixels.h>

enum { FACE_COUNT = 6, LEVEL_COUNT = 12, MAX_SIZE = 1 << (LEVEL_COUNT - 1) };

/* All zero if it is not defined. */
struct image {
  tg_enum format;
  int32_t width, height;
  tg_format_info info;
  unsigned char* texels;
};

/* The images of one texture or renderbuffer. texgate knows its address as the `storage` handle. */
struct storage {
  struct image images[FACE_COUNT][LEVEL_COUNT];
};

struct image* image_of_ref(tg_image_ref ref);
struct image* image_of_plane(tg_plane plane);

/* Makes a new image of zeros, or with a depth of 1. Returns false if memory runs out. */
bool image_create(struct image* image, tg_enum format, int32_t width, int32_t height);
void image_destroy(struct image* image);

/* A value is red, green, blue and alpha, or depth and stencil. */
void image_load(const struct image* image, int32_t x, int32_t y, double value[4]);
void image_store(struct image* image, int32_t x, int32_t y, const double value[4]);

void image_upload(struct image* image, tg_rect area, const tg_pixels* pixels);
void image_read(const struct image* image, tg_rect area, const tg_pixels* pixels);

/* The two must be different images. */
void image_copy(const struct image* source, tg_rect area, struct image* destination, int32_t x,
                int32_t y);

/* Fills the next mipmap level with the averages of `source`, whose sizes are powers of two. */
void image_reduce(const struct image* source, struct image* next);

#endif /* EXAMPLE_IMAGE_H */
