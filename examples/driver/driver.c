#include "driver.h"

#include <stdio.h>
#include <string.h>

/* A driver with threads keeps one for each. */
static struct driver* current;

/* ---- What texgate asks of the driver ---- */

static void diagnose(void* user, const tg_diagnostic* diagnostic) {
  struct driver* driver = user;
  snprintf(driver->last_rule, sizeof driver->last_rule, "%s", diagnostic->rule);
  puts(diagnostic->text);
}

static bool get_state(void* user, tg_enum pname, int64_t index, tg_state_value* value) {
  const struct driver* driver = user;
  if (pname != GL_VIEWPORT || index != -1) return false;
  value->count = 4;
  for (int i = 0; i < 4; ++i) value->values[i] = driver->viewport[i];
  return true;
}

static bool set_capability(void* user, tg_enum capability, bool enabled) {
  if (capability != GL_CULL_FACE) return false;
  ((struct driver*)user)->cull_face = enabled;
  return true;
}

static bool get_capability(void* user, tg_enum capability, bool* enabled) {
  if (capability != GL_CULL_FACE) return false;
  *enabled = ((struct driver*)user)->cull_face;
  return true;
}

/* ---- The driver's own GL calls ---- */

static void viewport(GLint x, GLint y, GLsizei width, GLsizei height) {
  if (width < 0 || height < 0) {
    tg_context_raise_error(current->context, GL_INVALID_VALUE, "a viewport's size is negative");
    return;
  }
  const GLint box[4] = {x, y, width, height};
  memcpy(current->viewport, box, sizeof box);
}

/* Writes only the registers whose values have changed. */
static void emit_unit(struct unit* unit, const tg_texture_binding* binding) {
  if (binding->dirty & TG_DIRTY_STORAGE) {
    unit->storage = binding->fallback ? NULL : binding->storage;
    unit->last_level = binding->fallback ? 0 : binding->last_level;
    ++unit->image_writes;
  }
  if (!binding->fallback && (binding->dirty & TG_DIRTY_SAMPLER)) {
    unit->min_filter = binding->sampler->min_filter;
    ++unit->sampler_writes;
  }
}

static void draw_arrays(GLenum mode, GLint first, GLsizei count) {
  if (mode > GL_TRIANGLE_FAN) {
    tg_context_raise_error(current->context, GL_INVALID_ENUM, "the mode is not a primitive");
    return;
  }
  if (first < 0 || count < 0) {
    tg_context_raise_error(current->context, GL_INVALID_VALUE, "first or count is negative");
    return;
  }

  /* The shader compiler would give this. Here every program has one sampler2D, set to unit 0. */
  const tg_enum types[] = {GL_SAMPLER_2D};
  const int32_t units[] = {0};
  const tg_program program = {
      .size = sizeof program, .uniform_count = 1, .types = types, .units = units};

  const tg_draw_state* state = NULL;
  if (tg_prepare_draw(current->context, &program, &state) != GL_NO_ERROR) return;
  if (state->dirty & TG_DIRTY_TEXTURES) {
    for (size_t i = 0; i < state->texture_count; ++i) {
      emit_unit(&current->units[state->textures[i]->unit], state->textures[i]);
    }
  }
  /* Real hardware would now be given the framebuffer, likewise, and the vertices. */
}

/* ---- Contexts ---- */

/* ISO C has no cast from void* to a function pointer. */
static void look_up(void* slot, const char* name) {
  void* const address = tg_get_proc_address(name);
  memcpy(slot, &address, sizeof address);
}

static void fill_dispatch(struct dispatch* gl) {
#define FROM_TEXGATE(name) look_up(&gl->name, "gl" #name)
  FROM_TEXGATE(BindTexture);
  FROM_TEXGATE(Clear);
  FROM_TEXGATE(ClearColor);
  FROM_TEXGATE(Enable);
  FROM_TEXGATE(GenerateMipmap);
  FROM_TEXGATE(GenTextures);
  FROM_TEXGATE(GetError);
  FROM_TEXGATE(GetIntegerv);
  FROM_TEXGATE(IsEnabled);
  FROM_TEXGATE(ReadPixels);
  FROM_TEXGATE(TexImage2D);
  FROM_TEXGATE(TexParameteri);
#undef FROM_TEXGATE
  gl->DrawArrays = draw_arrays;
  gl->Viewport = viewport;
}

bool driver_open(struct driver* driver, tg_device* device, const char* profile, int32_t width,
                 int32_t height) {
  const tg_context_config config = {.size = sizeof config, .profile = profile};
  const tg_surface window = {.size = sizeof window, .width = width, .height = height};
  const tg_host host = {.size = sizeof host,
                        .user = driver,
                        .diagnose = diagnose,
                        .get_state = get_state,
                        .set_capability = set_capability,
                        .get_capability = get_capability};

  *driver = (struct driver){.context = tg_context_create(device, &config),
                            .viewport = {0, 0, width, height}};
  if (driver->context == NULL) return false;
  if (!tg_context_set_host(driver->context, &host) ||
      !tg_context_set_surface(driver->context, &window, NULL)) {
    tg_context_destroy(driver->context);
    return false;
  }
  fill_dispatch(&driver->gl);
  tg_make_current(driver->context);
  current = driver;
  return true;
}

void driver_close(struct driver* driver) {
  tg_context_destroy(driver->context);
  if (current == driver) current = NULL;
}
