/* The driver's hardware layer, as texgate sees it. */
#ifndef EXAMPLE_BACKEND_H
#define EXAMPLE_BACKEND_H

#include <texgate/backend.h>

enum { UNIT_COUNT = 8 };

struct gpu {
  int storage_count; /* Back at 0 when texgate has released everything. */
};

/* `gpu` must outlive all that is made from the table. */
tg_backend backend_for(struct gpu* gpu);

#endif /* EXAMPLE_BACKEND_H */
