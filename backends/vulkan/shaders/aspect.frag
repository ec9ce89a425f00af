#version 450
#extension GL_GOOGLE_include_directive : require
// Copies depth, or one bit of stencil. Of a multisample source it takes sample 0.

#include "taps.glsl"

layout(binding = 0) uniform SAMPLER source;
#ifdef AS_COLOR
layout(location = 0) out uvec4 bits;
#endif

void main() {
  const ivec3 position = FirstTap(Columns(), Rows(), Layers());
#if defined(STENCIL)
  if ((texelFetch(source, position, 0).r & stencil_bit) == 0) discard;
#elif defined(AS_COLOR)
  bits = floatBitsToUint(texelFetch(source, position, 0));
#else
  gl_FragDepth = texelFetch(source, position, 0).r;
#endif
}
