// The value that one texel brings to a lookup, before it is filtered.
#ifndef TEXGATE_BACKENDS_CPU_TEXEL_FETCH_H_
#define TEXGATE_BACKENDS_CPU_TEXEL_FETCH_H_

#include "backends/astc/astc_decoder.h"
#include "core/backend.h"

namespace texgate::cpu {

// Decoded, made linear and compared as the request asks. Outside the image lies the border.
// Depth or stencil is returned as (value, 0, 0, 1).
Texel FetchTexel(const SampleRequest& request, ImageIndex index, Offset position,
                 AstcDecoder& astc);

}  // namespace texgate::cpu

#endif  // TEXGATE_BACKENDS_CPU_TEXEL_FETCH_H_
