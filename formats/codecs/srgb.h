// The sRGB transfer function. Neither direction changes alpha.
#ifndef TEXGATE_FORMATS_CODECS_SRGB_H_
#define TEXGATE_FORMATS_CODECS_SRGB_H_

#include "formats/texel.h"

namespace texgate {

// ES 3.0 equation 3.26.
Texel SrgbToLinear(const Texel& color);

// ES 3.0 equation 4.1. NaN becomes 0.
Texel LinearToSrgb(const Texel& color);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_SRGB_H_
