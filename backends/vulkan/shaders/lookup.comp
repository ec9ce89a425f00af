#version 450
// One lookup. That of a shadow sampler takes its level of detail from the sampler.

layout(local_size_x = 1) in;
layout(binding = 0) uniform SAMPLER source;
layout(binding = 1, std430) writeonly buffer Result { uvec4 result; };
layout(push_constant) uniform Constants {
  vec4 coordinates;
  uvec4 swizzle;  // A channel, or 4 for zero, or 5 for one.
  float reference;
  float lod;
};

void main() {
#if defined(SHADOW) && defined(CUBE_ARRAY)
  const vec4 texel = vec4(texture(source, coordinates, reference), 0, 0, 1);
#elif defined(SHADOW)
  const vec4 texel = vec4(texture(source, vec4(coordinates.xyz, reference)), 0, 0, 1);
#elif defined(CUBE_ARRAY)
  const vec4 texel = textureLod(source, coordinates, lod);
#elif !defined(INTEGER)
  const vec4 texel = textureLod(source, coordinates.xyz, lod);
#endif

#ifdef INTEGER
  const uvec4 bits = uvec4(textureLod(source, coordinates.xyz, lod));
  const uint one = 1;
#else
  const uvec4 bits = floatBitsToUint(texel);
  const uint one = floatBitsToUint(1.0);
#endif
  const uint choices[] = {bits.r, bits.g, bits.b, bits.a, 0, one};
  result = uvec4(choices[swizzle.r], choices[swizzle.g], choices[swizzle.b], choices[swizzle.a]);
}
