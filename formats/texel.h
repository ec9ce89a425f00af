// The value of one pixel or texel.
#ifndef TEXGATE_FORMATS_TEXEL_H_
#define TEXGATE_FORMATS_TEXEL_H_

#include <array>

namespace texgate {

// Red, green, blue and alpha; or depth and stencil in the first two. A double holds every float
// and every 32-bit integer exactly, so one type serves all formats.
using Texel = std::array<double, 4>;

}  // namespace texgate

#endif  // TEXGATE_FORMATS_TEXEL_H_
