/* The test kit: one suite that any backend can be given. For every format, usage, sample count and
 * feature that the backend claims, it makes the same requests of it and of the CPU reference, and
 * compares their texels, allowing what the specifications allow hardware.
 *
 *   tg_kit_totals totals = {sizeof totals};
 *   if (!tg_kit_run(&backend, NULL, &totals)) puts(tg_last_error());
 *   return totals.failed != 0; */
#ifndef TEXGATE_BACKEND_KIT_H_
#define TEXGATE_BACKEND_KIT_H_

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#include "texgate/backend.h"

#ifdef __cplusplus
extern "C" {
#endif

enum {
  TG_KIT_PASSED = 0,
  TG_KIT_FAILED = 1,
  TG_KIT_SKIPPED = 2 /* The backend claims it, but offers no way to see the texels. */
};

/* It lasts for the callback, as do its strings. */
typedef struct tg_kit_result {
  size_t size;
  const char* name; /* Stable, such as "upload/GL_RGB565/GL_RGB/GL_UNSIGNED_BYTE". */
  int32_t outcome;  /* TG_KIT_*. */
  /* For a failure, the requests, the texel, and the values found and expected. For a skip, why.
   * Otherwise empty. */
  const char* message;
} tg_kit_result;

typedef struct tg_kit_options {
  size_t size;
  const char* filter; /* Only the tests whose names contain it are run. NULL runs all. */
  uint64_t seed;      /* A test's requests depend only on this, its name and the hardware. */
  void (*report)(void* user, const tg_kit_result* result); /* After each test. May be NULL. */
  void* user;
} tg_kit_options;

typedef struct tg_kit_totals {
  size_t size;
  size_t passed, failed, skipped;
} tg_kit_totals;

/* Runs the suite on this thread, and fills in `totals`, whose `size` the caller has set. `options`
 * and `totals` may be NULL. The backend stays the caller's: the kit destroys all that it creates,
 * and does not call `destroy`.
 *
 * Returns true if no test failed and at least one passed. Otherwise tg_last_error() has the first
 * failure, or why nothing passed: the table is malformed, or the filter matches nothing. */
TG_API bool tg_kit_run(const tg_backend* backend, const tg_kit_options* options,
                       tg_kit_totals* totals);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif /* TEXGATE_BACKEND_KIT_H_ */
