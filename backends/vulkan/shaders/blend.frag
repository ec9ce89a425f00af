#version 450
#extension GL_GOOGLE_include_directive : require
// Blends one colour where the blend unit cannot, or not exactly: ES 3.2 section 15.1.5.

#include "packing.glsl"
#include "advanced_blend.glsl"

layout(binding = 0) uniform usampler2DArray previous;
layout(push_constant) uniform Constants {
  Packing packing;
  vec4 source;
  vec4 constant;
  uvec4 mask;
  ivec2 shift;
  uint advanced;
  uint unused;
  // A VkPipelineColorBlendAttachmentState.
  uint enabled;
  uint source_rgb, destination_rgb, equation_rgb;
  uint source_alpha, destination_alpha, equation_alpha;
  uint channels;
};
layout(location = 0) out uvec4 bits;

// Takes a VkBlendFactor for each channel. Each odd one is one minus the one before it.
vec4 Factors(uvec4 names, vec4 destination) {
  const vec4 saturate = vec4(vec3(min(source.a, 1 - destination.a)), 1);
  vec4 factors = vec4(0);
  factors = mix(factors, source, equal(names >> 1, uvec4(1)));
  factors = mix(factors, destination, equal(names >> 1, uvec4(2)));
  factors = mix(factors, source.aaaa, equal(names >> 1, uvec4(3)));
  factors = mix(factors, destination.aaaa, equal(names >> 1, uvec4(4)));
  factors = mix(factors, constant, equal(names >> 1, uvec4(5)));
  factors = mix(factors, constant.aaaa, equal(names >> 1, uvec4(6)));
  factors = mix(factors, saturate, equal(names >> 1, uvec4(7)));
  const vec4 complements = mix(1 - factors, min(1 - factors, 1), bvec4(packing.type == kSnorm));
  return mix(factors, complements, bvec4(names & 1u));
}

// A factor of 0 drops even an infinity or a NaN, so that ONE, ZERO always replaces.
vec4 Term(vec4 value, vec4 factor) { return mix(value * factor, vec4(0), equal(factor, vec4(0))); }

uvec4 IsFiniteTerm(vec4 value, vec4 factor) {
  return uvec4(IsFinite(value)) & uvec4(IsFinite(factor)) | uvec4(equal(factor, vec4(0)));
}

vec4 Blend(vec4 destination) {
  const uvec4 kSubtract = uvec4(1), kReverseSubtract = uvec4(2), kMin = uvec4(3), kMax = uvec4(4);
  const uvec4 equations = uvec4(uvec3(equation_rgb), equation_alpha);
  const vec4 s = Factors(uvec4(uvec3(source_rgb), source_alpha), destination);
  const vec4 d = Factors(uvec4(uvec3(destination_rgb), destination_alpha), destination);
  const vec4 first = Term(source, s), second = Term(destination, d);
  vec4 result = mix(first, -first, equal(equations, kReverseSubtract)) +
                mix(second, -second, equal(equations, kSubtract));
  result = LimitOverflow(result, bvec4(IsFiniteTerm(source, s) & IsFiniteTerm(destination, d)));
  result = mix(result, min(source, destination), equal(equations, kMin));
  return mix(result, max(source, destination), equal(equations, kMax));
}

void main() {
  const uvec4 old = texelFetch(previous, ivec3(ivec2(gl_FragCoord.xy) + shift, 0), 0);
  const vec4 destination = Decode(packing, old);
#ifdef ADVANCED
  const vec4 blended = BlendAdvanced(advanced, source, destination);
#else
  const vec4 blended = Blend(destination);
#endif
  // Channels that share an exponent are masked as values, and all others as bits.
  const vec4 result = mix(destination, blended, bvec4(channels & uvec4(1, 2, 4, 8)));
  bits = Encode(packing, result) & mask | old & ~mask;
}
