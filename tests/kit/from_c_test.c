/* The kit, and the headers of backends, from C99. */
#include <stdio.h>

#include "texgate/backend_kit.h"
#include "texgate/pixels.h"

static void Count(void* user, const tg_kit_result* result) {
  if (result->outcome == TG_KIT_PASSED) ++*(size_t*)user;
}

int main(void) {
  size_t passed = 0;
  tg_backend backend = {.size = sizeof backend};
  tg_kit_options options = {
      .size = sizeof options, .filter = "upload/GL_RGB565/", .report = Count, .user = &passed};
  tg_kit_totals totals = {.size = sizeof totals};
  if (!tg_backend_init_cpu(&backend, 0) || !tg_kit_run(&backend, &options, &totals)) {
    puts(tg_last_error());
    return 1;
  }
  backend.destroy(backend.self);
  return passed == 3 && totals.passed == passed && tg_sized_format(0) != 0 ? 0 : 1;
}
