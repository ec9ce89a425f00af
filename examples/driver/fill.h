/* Clears and flat draws, with write masks and the blending of ES 2.0. */
#ifndef EXAMPLE_FILL_H
#define EXAMPLE_FILL_H

#include <texgate/backend.h>

tg_status fill(void* self, const tg_fill_request* request);

#endif /* EXAMPLE_FILL_H */
