/* Requests arrive valid and within bounds, so nothing is checked here. An operation that fails must
 * change nothing, so each allocates all that it needs before it replaces anything. */
#include "backend.h"

#include <GLES3/gl32.h>
/* The extensions' header needs the one above. */
#include <GLES2/gl2ext.h>
#include <stdlib.h>

#include "fill.h"
#include "image.h"

enum {
  SAMPLED = TG_USAGE_TEXTURE | TG_USAGE_FILTER,
  DRAWN = SAMPLED | TG_USAGE_RENDER | TG_USAGE_BLEND
};

static const tg_format_support FORMATS[] = {
    {.format = GL_RGBA8, .usages = DRAWN},
    {.format = GL_RGB8, .usages = DRAWN},
    {.format = GL_RGBA4, .usages = DRAWN},
    {.format = GL_RGB5_A1, .usages = DRAWN},
    {.format = GL_RGB565, .usages = DRAWN},
    {.format = GL_ALPHA8_EXT, .usages = SAMPLED},
    {.format = GL_LUMINANCE8_EXT, .usages = SAMPLED},
    {.format = GL_LUMINANCE8_ALPHA8_EXT, .usages = SAMPLED},
    {.format = GL_DEPTH_COMPONENT16, .usages = TG_USAGE_RENDER},
    {.format = GL_STENCIL_INDEX8, .usages = TG_USAGE_RENDER},
};

static const tg_limit LIMITS[] = {
    {GL_MAX_TEXTURE_SIZE, MAX_SIZE},
    {GL_MAX_CUBE_MAP_TEXTURE_SIZE, MAX_SIZE},
    {GL_MAX_RENDERBUFFER_SIZE, MAX_SIZE},
    {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, UNIT_COUNT},
};

static const tg_hardware HARDWARE = {
    .size = sizeof HARDWARE,
    .formats = FORMATS,
    .format_count = sizeof FORMATS / sizeof FORMATS[0],
    .limits = LIMITS,
    .limit_count = sizeof LIMITS / sizeof LIMITS[0],
    .features = TG_FEATURE_RENDER_TO_MIPMAP,
};

static tg_status create_storage(void* self, const tg_create_storage_request* request,
                                void** storage) {
  (void)request;
  *storage = calloc(1, sizeof(struct storage));
  if (*storage == NULL) return tg_out_of_memory(0, 0);
  ++((struct gpu*)self)->storage_count;
  return tg_ok();
}

static void destroy_images(struct storage* storage) {
  for (int face = 0; face < FACE_COUNT; ++face) {
    for (int level = 0; level < LEVEL_COUNT; ++level) image_destroy(&storage->images[face][level]);
  }
}

static void destroy_storage(void* self, void* storage) {
  destroy_images(storage);
  free(storage);
  --((struct gpu*)self)->storage_count;
}

static tg_status define_image(void* self, const tg_define_image_request* request) {
  (void)self;
  const tg_image* wanted = &request->image;
  const tg_copy_region* copy = request->copy;
  struct image image;
  if (!image_create(&image, wanted->format, wanted->width, wanted->height))
    return tg_out_of_memory(0, 0);
  if (request->pixels)
    image_upload(&image, (tg_rect){0, 0, image.width, image.height}, request->pixels);
  if (copy) image_copy(image_of_plane(copy->source), copy->area, &image, copy->x, copy->y);

  image_destroy(image_of_ref(request->destination));
  *image_of_ref(request->destination) = image;
  return tg_ok();
}

static int face_count(const tg_mip_chain* chain) {
  return chain->target == GL_TEXTURE_CUBE_MAP ? FACE_COUNT : 1;
}

static int32_t halved(int32_t size, int32_t times) { return size >> times ? size >> times : 1; }

/* Fills an empty storage with the chain's levels from `first_level` on, or leaves it empty. */
static bool create_levels(struct storage* storage, const tg_mip_chain* chain, int32_t first_level) {
  for (int face = 0; face < face_count(chain); ++face) {
    for (int32_t level = first_level; level <= chain->last_level; ++level) {
      const int32_t steps = level - chain->base_level;
      if (!image_create(&storage->images[face][level], chain->base.format,
                        halved(chain->base.width, steps), halved(chain->base.height, steps))) {
        destroy_images(storage);
        return false;
      }
    }
  }
  return true;
}

static tg_status define_levels(void* self, const tg_define_levels_request* request) {
  (void)self;
  struct storage fresh = {0};
  if (!create_levels(&fresh, &request->levels, request->levels.base_level))
    return tg_out_of_memory(0, 0);
  destroy_images(request->storage);
  *(struct storage*)request->storage = fresh;
  return tg_ok();
}

static tg_status generate_mipmaps(void* self, const tg_generate_mipmaps_request* request) {
  (void)self;
  const tg_mip_chain* chain = &request->levels;
  struct storage fresh = {0};
  if (!create_levels(&fresh, chain, chain->base_level + 1)) return tg_out_of_memory(0, 0);
  for (int face = 0; face < face_count(chain); ++face) {
    struct image* levels = ((struct storage*)request->storage)->images[face];
    for (int32_t level = chain->base_level + 1; level <= chain->last_level; ++level) {
      image_destroy(&levels[level]);
      levels[level] = fresh.images[face][level];
      image_reduce(&levels[level - 1], &levels[level]);
    }
  }
  return tg_ok();
}

static tg_status upload(void* self, const tg_upload_request* request) {
  (void)self;
  const tg_box box = request->box;
  image_upload(image_of_ref(request->destination), (tg_rect){box.x, box.y, box.width, box.height},
               request->pixels);
  return tg_ok();
}

/* Goes through a third image, as source and destination may overlap. */
static tg_status copy(void* self, const tg_copy_request* request) {
  (void)self;
  const tg_copy_region* region = &request->region;
  const struct image* source = image_of_plane(region->source);
  const tg_rect all = {0, 0, region->area.width, region->area.height};
  struct image staging;
  if (!image_create(&staging, source->format, all.width, all.height)) return tg_out_of_memory(0, 0);
  image_copy(source, region->area, &staging, 0, 0);
  image_copy(&staging, all, image_of_ref(request->destination), region->x, region->y);
  image_destroy(&staging);
  return tg_ok();
}

static tg_status read_pixels(void* self, const tg_read_request* request) {
  (void)self;
  image_read(image_of_plane(request->source), request->area, request->pixels);
  return tg_ok();
}

tg_backend backend_for(struct gpu* gpu) {
  return (tg_backend){
      .size = sizeof(tg_backend),
      .self = gpu,
      .hardware = &HARDWARE,
      .create_storage = create_storage,
      .destroy_storage = destroy_storage,
      .define_image = define_image,
      .define_levels = define_levels,
      .generate_mipmaps = generate_mipmaps,
      .upload = upload,
      .copy = copy,
      .read = read_pixels,
      .fill = fill,
  };
}
