/* Gives the sequence target the backend of the example driver. */

#include "examples/driver/backend.h"
#include "fuzz/sequence/own_backend.h"

tg_backend tg_fuzz_backend(void) {
  static struct gpu gpu;
  return backend_for(&gpu);
}
