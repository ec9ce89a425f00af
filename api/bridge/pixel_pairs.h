// Which formats and types go together.
#ifndef TEXGATE_API_BRIDGE_PIXEL_PAIRS_H_
#define TEXGATE_API_BRIDGE_PIXEL_PAIRS_H_

#include <string>

#include "formats/pixel_format.h"

namespace texgate::bridge {

// Whether some profile uploads or reads such pixels.
bool IsPixelPair(PixelFormat pixels);

// "GL_RGBA/GL_FLOAT".
std::string PairName(PixelFormat pixels);

}  // namespace texgate::bridge

#endif  // TEXGATE_API_BRIDGE_PIXEL_PAIRS_H_
