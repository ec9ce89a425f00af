// RGB9_E5, packed as UNSIGNED_INT_5_9_9_9_REV.
#ifndef TEXGATE_FORMATS_CODECS_SHARED_EXPONENT_H_
#define TEXGATE_FORMATS_CODECS_SHARED_EXPONENT_H_

#include <cstdint>

#include "formats/texel.h"

namespace texgate {

// ES 3.0 section 3.8.17. Alpha is 1.
Texel DecodeSharedExponent(uint32_t code);

// ES 3.0 section 3.8.3.2: ties round up, NaN becomes 0 and infinity the largest value.
uint32_t EncodeSharedExponent(const Texel& color);

}  // namespace texgate

#endif  // TEXGATE_FORMATS_CODECS_SHARED_EXPONENT_H_
