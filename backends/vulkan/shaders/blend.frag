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

// In VkBlendFactor each odd value is one minus the value before it.
vec4 Factor(uint name, vec4 destination) {
  const vec4 factors[] = {vec4(0), source, destination, source.aaaa, destination.aaaa, constant,
                          constant.aaaa, vec4(vec3(min(source.a, 1 - destination.a)), 1)};
  const vec4 factor = factors[name / 2];
  if (name % 2 == 0) return factor;
  return packing.type == kSnorm ? min(1 - factor, 1) : 1 - factor;
}

// A factor of 0 drops even an infinity or a NaN, so that ONE, ZERO always replaces.
vec4 Term(vec4 value, vec4 factor) { return mix(value * factor, vec4(0), equal(factor, vec4(0))); }

uvec4 IsFiniteTerm(vec4 value, vec4 factor) {
  return uvec4(IsFinite(value)) & uvec4(IsFinite(factor)) | uvec4(equal(factor, vec4(0)));
}

// `equation` is a VkBlendOp.
vec4 Blend(uint equation, uint source_factor, uint destination_factor, vec4 destination) {
  if (equation == 3) return min(source, destination);
  if (equation == 4) return max(source, destination);
  const vec4 s = Factor(source_factor, destination);
  const vec4 d = Factor(destination_factor, destination);
  const vec4 sum = (equation == 2 ? -1 : 1) * Term(source, s) + (equation == 1 ? -1 : 1) * Term(destination, d);
  return LimitOverflow(sum, bvec4(IsFiniteTerm(source, s) & IsFiniteTerm(destination, d)));
}

void main() {
  const uvec4 old = texelFetch(previous, ivec3(ivec2(gl_FragCoord.xy) + shift, 0), 0);
  const vec4 destination = Decode(packing, old);
#ifdef ADVANCED
  const vec4 blended = BlendAdvanced(advanced, source, destination);
#else
  const vec4 blended = vec4(Blend(equation_rgb, source_rgb, destination_rgb, destination).rgb,
                            Blend(equation_alpha, source_alpha, destination_alpha, destination).a);
#endif
  // Channels that share an exponent are masked as values, and all others as bits.
  const vec4 result = mix(destination, blended, bvec4(channels & uvec4(1, 2, 4, 8)));
  bits = Encode(packing, result) & mask | old & ~mask;
}
