#version 450
// Replaces some bits of each texel.

layout(binding = 0) uniform usampler2DArray previous;
layout(push_constant) uniform Constants {
  uvec4 value;
  uvec4 mask;
  ivec2 shift;
};
layout(location = 0) out uvec4 bits;

void main() {
  bits = value & mask | texelFetch(previous, ivec3(ivec2(gl_FragCoord.xy) + shift, 0), 0) & ~mask;
}
