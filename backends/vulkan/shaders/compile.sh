#!/bin/sh
# Prints the table that shaders.cc includes: each variant of the shaders beside this file, as SPIR-V.
set -eu

if ! command -v glslangValidator >/dev/null; then
  echo "glslangValidator is missing: install glslang-tools, or build with --define vulkan=off" >&2
  exit 1
fi
folder=$(dirname "$0")
words=$(mktemp)
trap 'rm -f "$words"' EXIT
count=0
rows=

# shader NAME FILE [DEFINITION...]
shader() {
  name=$1 file=$2
  shift 2
  glslangValidator --quiet --target-env vulkan1.1 -x -o "$words" "$@" "$folder/$file" >&2
  count=$((count + 1))
  echo "constexpr uint32_t kCode${count}[] = {"
  cat "$words"
  echo "};"
  rows="$rows {\"$name\", kCode$count},"
}

shader cover cover.vert
shader nothing nothing.frag
shader color color.frag
shader masked masked.frag
shader blend blend.frag
shader blend_advanced blend.frag -DADVANCED
shader resample resample.frag
shader depth aspect.frag -DSAMPLER=sampler2DArray
shader depth_multisample aspect.frag -DSAMPLER=sampler2DMSArray
shader depth_as_color aspect.frag -DSAMPLER=sampler2DArray -DAS_COLOR
shader stencil aspect.frag -DSAMPLER=usampler2DArray -DSTENCIL
shader stencil_multisample aspect.frag -DSAMPLER=usampler2DMSArray -DSTENCIL
shader lookup_array lookup.comp -DSAMPLER=sampler2DArray
shader lookup_array_int lookup.comp -DSAMPLER=isampler2DArray -DINTEGER
shader lookup_array_uint lookup.comp -DSAMPLER=usampler2DArray -DINTEGER
shader lookup_array_shadow lookup.comp -DSAMPLER=sampler2DArrayShadow -DSHADOW
shader lookup_volume lookup.comp -DSAMPLER=sampler3D
shader lookup_volume_int lookup.comp -DSAMPLER=isampler3D -DINTEGER
shader lookup_volume_uint lookup.comp -DSAMPLER=usampler3D -DINTEGER
shader lookup_cube lookup.comp -DSAMPLER=samplerCube
shader lookup_cube_shadow lookup.comp -DSAMPLER=samplerCubeShadow -DSHADOW
shader lookup_cube_array lookup.comp -DSAMPLER=samplerCubeArray -DCUBE_ARRAY
shader lookup_cube_array_shadow lookup.comp -DSAMPLER=samplerCubeArrayShadow -DCUBE_ARRAY -DSHADOW

echo "constexpr std::array<Shader, $count> kShaders = {{$rows}};"
