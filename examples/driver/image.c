#include "image.h"

#include <stdlib.h>
#include <string.h>

static unsigned char* texel_at(const struct image* image, int32_t x, int32_t y) {
  return image->texels +
         ((size_t)y * (size_t)image->width + (size_t)x) * (size_t)image->info.block_bytes;
}

static unsigned char* row_of(const tg_pixels* pixels, int32_t row) {
  return (unsigned char*)pixels->data + (size_t)row * pixels->row_pitch;
}

struct image* image_of_ref(tg_image_ref ref) {
  return &((struct storage*)ref.storage)->images[ref.face][ref.level];
}

struct image* image_of_plane(tg_plane plane) {
  return &((struct storage*)plane.storage)->images[plane.face][plane.level];
}

bool image_create(struct image* image, tg_enum format, int32_t width, int32_t height) {
  *image = (struct image){
      .format = format, .width = width, .height = height, .info.size = sizeof image->info};
  tg_describe_format(format, &image->info);
  if (width == 0 || height == 0) return true;

  const size_t count = (size_t)width * (size_t)height;
  image->texels = calloc(count, (size_t)image->info.block_bytes);
  if (image->texels == NULL) return false;
  /* The only depth format here is 16 bits of fraction. */
  if (image->info.depth_bits > 0) memset(image->texels, 0xFF, count * sizeof(uint16_t));
  return true;
}

void image_destroy(struct image* image) {
  free(image->texels);
  *image = (struct image){0};
}

void image_load(const struct image* image, int32_t x, int32_t y, double value[4]) {
  tg_decode_pixels(image->info.pixel_format, image->info.pixel_type, texel_at(image, x, y), 1,
                   value);
}

void image_store(struct image* image, int32_t x, int32_t y, const double value[4]) {
  tg_encode_pixels(image->info.pixel_format, image->info.pixel_type, value, 1,
                   texel_at(image, x, y));
}

void image_upload(struct image* image, tg_rect area, const tg_pixels* pixels) {
  for (int32_t row = 0; row < area.height; ++row) {
    tg_convert_pixels(pixels->format, pixels->type, row_of(pixels, row), (size_t)area.width,
                      image->info.pixel_format, image->info.pixel_type,
                      texel_at(image, area.x, area.y + row));
  }
}

void image_read(const struct image* image, tg_rect area, const tg_pixels* pixels) {
  for (int32_t row = 0; row < area.height; ++row) {
    tg_convert_pixels(image->info.pixel_format, image->info.pixel_type,
                      texel_at(image, area.x, area.y + row), (size_t)area.width, pixels->format,
                      pixels->type, row_of(pixels, row));
  }
}

void image_copy(const struct image* source, tg_rect area, struct image* destination, int32_t x,
                int32_t y) {
  const tg_pixels rows = {
      .size = sizeof rows,
      .format = destination->info.pixel_format,
      .type = destination->info.pixel_type,
      .row_pitch = (size_t)destination->width * (size_t)destination->info.block_bytes,
      .data = texel_at(destination, x, y)};
  image_read(source, area, &rows);
}

void image_reduce(const struct image* source, struct image* next) {
  const int32_t across = source->width / next->width;
  const int32_t taps = across * (source->height / next->height);
  for (int32_t y = 0; y < next->height; ++y) {
    for (int32_t x = 0; x < next->width; ++x) {
      double average[4] = {0};
      for (int32_t tap = 0; tap < taps; ++tap) {
        double value[4];
        image_load(source, 2 * x + tap % across, 2 * y + tap / across, value);
        for (int i = 0; i < 4; ++i) average[i] += value[i] / taps;
      }
      image_store(next, x, y, average);
    }
  }
}
