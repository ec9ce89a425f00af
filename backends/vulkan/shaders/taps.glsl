// The inputs of the draws of resample.cc.

#include "packing.glsl"

struct Taps {
  ivec3 texels;
  int count;
  vec4 weights;
};

layout(binding = 1, std430) readonly buffer Table { Taps table[]; };
layout(push_constant) uniform Constants {
  Packing from;
  Packing to;
  ivec2 source_corner;
  ivec2 target_corner;
  int first_row;
  int layer;
  uint same_packing;
  uint stencil_bit;
};

// A helper invocation lies outside the target's area, and must not read outside the table.
Taps At(int index) { return table[clamp(index, 0, table.length() - 1)]; }
Taps Columns() { return At(int(gl_FragCoord.x) - target_corner.x); }
Taps Rows() { return At(first_row + int(gl_FragCoord.y) - target_corner.y); }
Taps Layers() { return table[layer]; }

ivec3 FirstTap(Taps x, Taps y, Taps z) {
  return ivec3(source_corner, 0) + ivec3(x.texels[0], y.texels[0], z.texels[0]);
}
