#version 450
#extension GL_GOOGLE_include_directive : require
// Colour copies, blits and mipmaps: a weighted sum of source texels, in the target's format.

#include "taps.glsl"

layout(binding = 0) uniform usampler2DArray source;
layout(location = 0) out uvec4 bits;

void main() {
  const Taps x = Columns(), y = Rows(), z = Layers();
  const int count = x.count * y.count * z.count;
  const uvec4 first = texelFetch(source, FirstTap(), 0);
  if (from.type == kInt || from.type == kUint) {
    bits = ConvertIntegers(from, to, first);
    return;
  }
  vec4 sum = vec4(0);
  uvec4 finite = uvec4(1);
  bool all_equal = true;
  for (int tap = 0; tap < count; ++tap) {
    const int i = tap % x.count, j = tap / x.count % y.count, k = tap / (x.count * y.count);
    const uvec4 texel = texelFetch(source, InSource(x.texels[i], y.texels[j], z.texels[k]), 0);
    const vec4 values = Decode(from, texel);
    const vec4 term = x.weights[i] * y.weights[j] * z.weights[k] * values;
    // A lone tap takes no arithmetic, which might flush a denormal.
    sum = count == 1 ? values : tap == 0 ? term : sum + term;
    finite &= uvec4(IsFinite(values));
    all_equal = all_equal && texel == first;
  }
  if (count > 1) sum = LimitOverflow(sum, bvec4(finite));
  bits = all_equal && same_packing != 0 ? first : Encode(to, sum);
}
