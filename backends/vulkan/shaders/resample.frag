#version 450
#extension GL_GOOGLE_include_directive : require
// Colour copies, blits and mipmaps: a weighted sum of source texels, in the target's format.

#include "taps.glsl"

layout(binding = 0) uniform usampler2DArray source;
layout(location = 0) out uvec4 bits;

void main() {
  const Taps x = Columns(), y = Rows(), z = Layers();
  const int count = x.count * y.count * z.count;
  const uvec4 first = texelFetch(source, FirstTap(x, y, z), 0);
  if (from.type == kInt || from.type == kUint) {
    bits = ConvertIntegers(from, to, first);
    return;
  }
  const ivec3 texels[] = {ivec3(x.texels[0], y.texels[0], z.texels[0]),
                          ivec3(x.texels[1], y.texels[1], z.texels[1]),
                          ivec3(x.texels[2], y.texels[2], z.texels[2])};
  const mat3 weights = transpose(mat3(x.weights.xyz, y.weights.xyz, z.weights.xyz));
  vec4 sum = vec4(0);
  uvec4 finite = uvec4(1);
  bool all_equal = true;
  ivec3 at = ivec3(0);
  for (int tap = 0; tap < count; ++tap) {
    const bvec3 second = equal(at, ivec3(1)), third = equal(at, ivec3(2));
    const ivec3 position = mix(mix(texels[0], texels[1], second), texels[2], third);
    const vec3 weight = mix(mix(weights[0], weights[1], second), weights[2], third);
    // Counts through x, then y, then z.
    const bool row_ends = at.x + 1 == x.count, layer_ends = row_ends && at.y + 1 == y.count;
    at = mix(at + ivec3(1, row_ends, layer_ends), ivec3(0), bvec3(row_ends, layer_ends, false));

    const uvec4 texel = texelFetch(source, position + ivec3(source_corner, 0), 0);
    const vec4 values = Decode(from, texel);
    const vec4 term = weight.x * weight.y * weight.z * values;
    // A lone tap takes no arithmetic, which might flush a denormal.
    sum = count == 1 ? values : tap == 0 ? term : sum + term;
    finite &= uvec4(IsFinite(values));
    all_equal = all_equal && texel == first;
  }
  if (count > 1) sum = LimitOverflow(sum, bvec4(finite));
  bits = all_equal && same_packing != 0 ? first : Encode(to, sum);
}
