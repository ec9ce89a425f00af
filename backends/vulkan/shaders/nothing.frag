#version 450
// For a draw that writes only stencil.

void main() {}
