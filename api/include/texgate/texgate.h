/* texgate: state validation and texture completeness for OpenGL ES and WebGL drivers.
 * This is all of the C99 API. No exception or abort leaves any function of it. */
#ifndef TEXGATE_TEXGATE_H_
#define TEXGATE_TEXGATE_H_

#include "texgate/backend.h"
#include "texgate/backend_kit.h"
#include "texgate/context.h"
#include "texgate/device.h"
#include "texgate/diagnostics.h"
#include "texgate/draw.h"
#include "texgate/host.h"
#include "texgate/pixels.h"
#include "texgate/types.h"

#endif /* TEXGATE_TEXGATE_H_ */
