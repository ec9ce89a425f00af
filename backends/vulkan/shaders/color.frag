#version 450
// One colour, for the blend unit.

layout(push_constant) uniform Constants { vec4 source; };
layout(location = 0) out vec4 color;

void main() { color = source; }
