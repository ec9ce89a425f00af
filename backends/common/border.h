// Border colours: ES 3.2 section 8.14.2.
#ifndef TEXGATE_BACKENDS_COMMON_BORDER_H_
#define TEXGATE_BACKENDS_COMMON_BORDER_H_

#include "formats/format.h"
#include "formats/texel.h"

namespace texgate {

// The border as a texel of the format: with its components alone, clamped to their range but not
// rounded. Depth and stencil both take the first component. It is linear even if the format is
// sRGB.
Texel BorderTexel(const FormatInfo& format, const Texel& border_color);

}  // namespace texgate

#endif  // TEXGATE_BACKENDS_COMMON_BORDER_H_
