/* Brings the driver up, plays an application on it, and exits with 1 if any result is wrong. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "driver.h"

#define CHECK(condition) check(condition, #condition, __LINE__)

static void check(bool holds, const char* condition, int line) {
  if (holds) return;
  fprintf(stderr, "main.c:%d: failed: %s\n%s\n", line, condition, tg_last_error());
  exit(EXIT_FAILURE);
}

static void print_failure(void* user, const tg_kit_result* result) {
  (void)user;
  if (result->outcome == TG_KIT_FAILED) printf("%s: %s\n", result->name, result->message);
}

/* The kit compares the backend's texels with the reference's, in all that its hardware claims. */
static void test_backend(const tg_backend* backend) {
  const tg_kit_options options = {.size = sizeof options, .report = print_failure};
  tg_kit_totals totals = {.size = sizeof totals};
  CHECK(tg_kit_run(backend, &options, &totals));
  printf("Test kit: %zu passed, %zu skipped\n\n", totals.passed, totals.skipped);
}

static void show_offer(const tg_offer* offer) {
  printf("This hardware may advertise %s, with:\n", offer->api);
  for (size_t i = 0; i < offer->extension_count; ++i) printf("  GL_%s\n", offer->extensions[i]);
  printf("%zu things stand in the way of %s, such as:\n", offer->obstacle_count, offer->next_api);
  for (size_t i = 0; i < offer->obstacle_count && i < 3; ++i) printf("  %s\n", offer->obstacles[i]);
  printf("\n");
}

static void clear_the_window(const struct dispatch* gl) {
  const GLubyte expected[4] = {255, 51, 0, 255};
  GLubyte pixel[4] = {0};
  gl->ClearColor(1, 0.2F, 0, 1);
  gl->Clear(GL_COLOR_BUFFER_BIT);
  gl->ReadPixels(3, 3, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
  CHECK(memcmp(pixel, expected, sizeof pixel) == 0);
}

/* The application sees one GL, whichever side keeps the state or finds the error. */
static void share_state(const struct driver* driver) {
  const struct dispatch* gl = &driver->gl;
  GLint values[4] = {0};
  gl->Viewport(1, 2, 30, 40);
  gl->GetIntegerv(GL_VIEWPORT, values);
  CHECK(values[0] == 1 && values[3] == 40);
  gl->GetIntegerv(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, values);
  CHECK(values[0] == UNIT_COUNT);

  gl->Enable(GL_CULL_FACE);
  CHECK(driver->cull_face && gl->IsEnabled(GL_CULL_FACE));
  CHECK(gl->GetError() == GL_NO_ERROR);

  gl->Viewport(0, 0, -1, -1);
  CHECK(gl->GetError() == GL_INVALID_VALUE);
}

static void draw_with_a_texture(const struct driver* driver) {
  const struct dispatch* gl = &driver->gl;
  const struct unit* unit = &driver->units[0];
  const GLubyte texels[4 * 4] = {0};
  GLuint texture = 0;
  gl->GenTextures(1, &texture);
  gl->BindTexture(GL_TEXTURE_2D, texture);
  gl->TexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 4, 4, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);

  /* The default filter needs mipmaps. That is no error, but the diagnostic says why all is black.
   */
  gl->DrawArrays(GL_TRIANGLES, 0, 3);
  CHECK(unit->storage == NULL && unit->image_writes == 1);
  CHECK(strcmp(driver->last_rule, "mipmap-level-missing") == 0);

  gl->GenerateMipmap(GL_TEXTURE_2D);
  gl->DrawArrays(GL_TRIANGLES, 0, 3);
  CHECK(unit->storage != NULL && unit->last_level == 2);
  CHECK(unit->image_writes == 2 && unit->sampler_writes == 1);

  /* Nothing has changed, so nothing is written. */
  gl->DrawArrays(GL_TRIANGLES, 0, 3);
  CHECK(unit->image_writes == 2 && unit->sampler_writes == 1);

  gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  gl->DrawArrays(GL_TRIANGLES, 0, 3);
  CHECK(unit->min_filter == GL_LINEAR_MIPMAP_LINEAR);
  CHECK(unit->image_writes == 2 && unit->sampler_writes == 2);
  CHECK(gl->GetError() == GL_NO_ERROR);
}

int main(void) {
  struct gpu gpu = {0};
  const tg_backend backend = backend_for(&gpu);
  test_backend(&backend);

  tg_device* device = tg_device_create(&backend);
  CHECK(device != NULL);
  const tg_offer* offer = tg_offer_create(device, NULL);
  CHECK(offer != NULL && offer->api != NULL);
  show_offer(offer);
  CHECK(strcmp(offer->api, "es2.0") == 0 && offer->obstacle_count > 0);

  struct driver driver;
  CHECK(!driver_open(&driver, device, offer->next_api, 64, 64));
  CHECK(driver_open(&driver, device, offer->profile, 64, 64));
  tg_offer_destroy(offer);

  clear_the_window(&driver.gl);
  share_state(&driver);
  draw_with_a_texture(&driver);

  driver_close(&driver);
  tg_device_destroy(device);
  CHECK(gpu.storage_count == 0);
  printf("Every result was right.\n");
  return EXIT_SUCCESS;
}
