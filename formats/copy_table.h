// The effective internal format of a copy's source, when that is a window surface and so has no
// format of its own.
#ifndef TEXGATE_FORMATS_COPY_TABLE_H_
#define TEXGATE_FORMATS_COPY_TABLE_H_

#include "formats/format.h"

namespace texgate {

// `destination` is CopyTexImage's internalformat. Returns none if no row matches.
Format EffectiveSurfaceFormat(ComponentType type, const ColorBits& bits, GLenum destination,
                              Api api, const ExtensionSet& enabled);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_COPY_TABLE_H_
