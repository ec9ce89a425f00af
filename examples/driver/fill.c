#include "fill.h"

#include <GLES3/gl3.h>

#include "image.h"

enum { ALPHA = 3 };

static double smaller(double left, double right) { return left < right ? left : right; }

static double clamped(double value) { return value > 0 ? smaller(value, 1) : 0; }

/* ES 2.0 table 4.2, for component `i`. */
static double blend_factor(tg_enum factor, int i, const double source[4],
                           const double destination[4], const float constant[4]) {
  switch (factor) {
    case GL_ONE:
      return 1;
    case GL_SRC_COLOR:
      return source[i];
    case GL_ONE_MINUS_SRC_COLOR:
      return 1 - source[i];
    case GL_DST_COLOR:
      return destination[i];
    case GL_ONE_MINUS_DST_COLOR:
      return 1 - destination[i];
    case GL_SRC_ALPHA:
      return source[ALPHA];
    case GL_ONE_MINUS_SRC_ALPHA:
      return 1 - source[ALPHA];
    case GL_DST_ALPHA:
      return destination[ALPHA];
    case GL_ONE_MINUS_DST_ALPHA:
      return 1 - destination[ALPHA];
    case GL_CONSTANT_COLOR:
      return clamped(constant[i]);
    case GL_ONE_MINUS_CONSTANT_COLOR:
      return 1 - clamped(constant[i]);
    case GL_CONSTANT_ALPHA:
      return clamped(constant[ALPHA]);
    case GL_ONE_MINUS_CONSTANT_ALPHA:
      return 1 - clamped(constant[ALPHA]);
    case GL_SRC_ALPHA_SATURATE:
      return i == ALPHA ? 1 : smaller(source[ALPHA], 1 - destination[ALPHA]);
    default:
      return 0;
  }
}

static double blended(const tg_blend_state* blend, int i, const double source[4],
                      const double destination[4]) {
  const tg_enum of_source = i == ALPHA ? blend->source_alpha : blend->source_rgb;
  const tg_enum of_destination = i == ALPHA ? blend->destination_alpha : blend->destination_rgb;
  const double added = source[i] * blend_factor(of_source, i, source, destination, blend->color);
  const double kept =
      destination[i] * blend_factor(of_destination, i, source, destination, blend->color);
  switch (i == ALPHA ? blend->equation_alpha : blend->equation_rgb) {
    case GL_FUNC_SUBTRACT:
      return added - kept;
    case GL_FUNC_REVERSE_SUBTRACT:
      return kept - added;
    case GL_MIN:
      return smaller(source[i], destination[i]);
    case GL_MAX:
      return -smaller(-source[i], -destination[i]);
    default:
      return added + kept;
  }
}

static void fill_color(const tg_color_target* target, const double color[4], int32_t x, int32_t y) {
  struct image* image = image_of_plane(target->plane);
  double before[4];
  double after[4];
  image_load(image, x, y, before);
  for (int i = 0; i < 4; ++i) {
    after[i] = target->blend ? blended(target->blend, i, color, before) : color[i];
    if (!target->mask[i]) after[i] = before[i];
  }
  image_store(image, x, y, after);
}

static void fill_stencil(const tg_fill_request* request, int32_t x, int32_t y) {
  struct image* image = image_of_plane(*request->stencil_target);
  const uint32_t mask = request->stencil_mask & 0xFFU;
  double value[4];
  image_load(image, x, y, value);
  value[1] = ((uint32_t)value[1] & ~mask) | (request->stencil & mask);
  image_store(image, x, y, value);
}

tg_status fill(void* self, const tg_fill_request* request) {
  (void)self;
  const tg_rect area = request->area;
  const double depth[4] = {request->depth};
  double color[4];
  for (int i = 0; i < 4; ++i) color[i] = clamped(request->color[i]);

  for (int32_t y = area.y; y < area.y + area.height; ++y) {
    for (int32_t x = area.x; x < area.x + area.width; ++x) {
      for (size_t i = 0; i < request->color_target_count; ++i) {
        fill_color(&request->color_targets[i], color, x, y);
      }
      if (request->depth_target) image_store(image_of_plane(*request->depth_target), x, y, depth);
      if (request->stencil_target) fill_stencil(request, x, y);
    }
  }
  return tg_ok();
}
