#include "tools/translate/shaders.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "formats/features.h"
#include "validation/texture_completeness.h"

namespace texgate::translate {
namespace {

struct Shape {
  const char* name;
  const char* coordinates;
};

// In the order of TextureType.
constexpr auto kShapes = std::to_array<Shape>(
    {{"2D", "xy"}, {"Cube", "xyz"}, {"3D", "xyz"}, {"2DArray", "xyz"}, {"CubeArray", "xyzw"}});

const Shape& ShapeOf(const Texture& texture) {
  return kShapes[static_cast<size_t>(texture.type())];
}

std::string Version(const State& state) {
  if (!state.Has(kEs30)) return "";
  return fmt::format("#version 3{}0 es\n", Info(state.caps.api()).name.back());
}

// `extension` is a directive, or empty.
std::string FragmentStart(const State& state, std::string_view extension) {
  return fmt::format(
      "{}{}#ifdef GL_FRAGMENT_PRECISION_HIGH\n#define BEST highp\n#else\n#define BEST "
      "mediump\n#endif\n"
      "precision BEST float;\nprecision BEST int;\nuniform vec4 value;\n",
      Version(state), extension);
}

const char* PrefixOf(Format format) {
  if (!format->is_integer_color()) return "";
  return format->layout.type == ComponentType::kInt ? "i" : "u";
}

// Only a float sampler is defined for an incomplete texture: ES 3.2 section 11.1.3.5.
const char* SamplerPrefix(const State& state, GLenum target) {
  if (CheckBoundTextureComplete(state, target)) return "";
  const Texture& texture = state.BoundTexture(target);
  return texture.samples_stencil() ? "u" : PrefixOf(texture.base_image().format);
}

std::string LookupStart(const State& state, GLenum target, bool shadow) {
  const Texture& texture = state.BoundTexture(target);
  std::string_view extension;
  if (texture.type() == TextureType::k3D && !state.Has(kEs30))
    extension = "#extension GL_OES_texture_3D : enable\n";
  if (texture.type() == TextureType::kCubeMapArray && !state.Has(kEs32)) {
    extension =
        "#extension GL_OES_texture_cube_map_array : enable\n"
        "#extension GL_EXT_texture_cube_map_array : enable\n";
  }
  return FragmentStart(state, extension) +
         fmt::format("uniform BEST {}sampler{}{} image;\n{}", SamplerPrefix(state, target),
                     ShapeOf(texture).name, shadow ? "Shadow" : "",
                     state.Has(kEs30) ? "out vec4 color;\n" : "#define color gl_FragColor\n");
}

std::string PlainLookup(const State& state, GLenum target) {
  const Shape& shape = ShapeOf(state.BoundTexture(target));
  return fmt::format("vec4(texture{}(image, value.{}))", state.Has(kEs30) ? "" : shape.name,
                     shape.coordinates);
}

// ES 2.0 has no way to take a float's bits, so they are worked out.
constexpr const char* kBytesByArithmetic = R"(vec4 bytes(float x) {
  float size = abs(x);
  if (size == 0.0) return vec4(0);
  float power = floor(log2(size));
  if (size < exp2(power)) power -= 1.0;
  if (size >= exp2(power + 1.0)) power += 1.0;
  float fraction = size / exp2(power) - 1.0;
  vec3 low = floor(fract(fraction * vec3(32768, 128, 1)) * vec3(256, 256, 128));
  power += 127.0;
  return vec4(low.xy, low.z + 128.0 * mod(power, 2.0), floor(power / 2.0) + (x < 0.0 ? 128.0 : 0.0));
}
)";

constexpr const char* kBytesByBits =
    "vec4 bytes(float x) { return vec4(uvec4(floatBitsToUint(x)) >> uvec4(0, 8, 16, 24) & 255u); "
    "}\n";

}  // namespace

bool ComparesDepth(const State& state, GLenum target) {
  const Texture& texture = state.BoundTexture(target);
  return !CheckBoundTextureComplete(state, target) && !texture.samples_stencil() &&
         texture.base_image().format->layout.depth != 0 &&
         SamplerInEffect(texture, state.unit().sampler.get()).compare_mode != GL_NONE;
}

std::string VertexShader(const State& state) {
  return fmt::format(
      "{}{} vec4 position;\nvoid main() {{ gl_Position = position; gl_PointSize = 1.0; }}\n",
      Version(state), state.Has(kEs30) ? "in" : "attribute");
}

std::string FillShader(const State& state) {
  if (!state.Has(kEs30)) {
    return FragmentStart(state, state.Has(kSeveralDrawBuffers)
                                    ? "#extension GL_EXT_draw_buffers : enable\n"
                                    : "") +
           "void main() { gl_FragColor = value; }\n";
  }
  std::string outputs;
  std::string statements;
  for (const Attachment& attachment : state.draw_framebuffer->attachments()) {
    if (!state.draw_framebuffer->DrawsTo(attachment)) continue;
    const int index = ColorIndex(attachment.point);
    const char* prefix = PrefixOf(attachment.image().format);
    outputs += fmt::format("layout(location = {0}) out {1}vec4 color{0};\n", index, prefix);
    statements += fmt::format(" color{} = {}vec4(value);", index, prefix);
  }
  return fmt::format("{}{}void main() {{{} }}\n", FragmentStart(state, ""), outputs, statements);
}

std::string CompletenessShader(const State& state, GLenum target) {
  return fmt::format("{}void main() {{ color = vec4({} != vec4(0, 0, 0, 1)); }}\n",
                     LookupStart(state, target, false), PlainLookup(state, target));
}

std::string LookupShader(const State& state, GLenum target, float lod) {
  const Texture& texture = state.BoundTexture(target);
  // Of the shadow samplers, only this one takes a level of detail.
  const bool shadow = ComparesDepth(state, target) && texture.type() == TextureType::k2D;
  std::string lookup = PlainLookup(state, target);
  if (state.Has(kEs30)) {
    constexpr float kFar = 1e6F;
    lookup =
        fmt::format("vec4(textureLod(image, value.{}, {:.9e}){})",
                    shadow ? "xyz" : ShapeOf(texture).coordinates,
                    std::isnan(lod) ? 0 : std::clamp(lod, -kFar, kFar), shadow ? ", 0, 0, 1" : "");
  }
  return fmt::format(
      "{}{}void main() {{\n  vec4 texel = {};\n  float x = gl_FragCoord.x;\n"
      "  color = bytes(x < 1.0 ? texel.r : x < 2.0 ? texel.g : x < 3.0 ? texel.b : texel.a) / "
      "255.0;\n}}\n",
      LookupStart(state, target, shadow), state.Has(kEs30) ? kBytesByBits : kBytesByArithmetic,
      lookup);
}

}  // namespace texgate::translate
