/* Link a definition of this function into the sequence target, and it plays on your backend. */
#ifndef TEXGATE_FUZZ_SEQUENCE_OWN_BACKEND_H_
#define TEXGATE_FUZZ_SEQUENCE_OWN_BACKEND_H_

#include "texgate/backend.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Called once, before the first input. The table serves every sequence of the process. */
tg_backend tg_fuzz_backend(void);

#ifdef __cplusplus
}
#endif

#endif /* TEXGATE_FUZZ_SEQUENCE_OWN_BACKEND_H_ */
