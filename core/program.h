// What the host says of the current program: its samplers, images and fragment outputs.
#ifndef TEXGATE_CORE_PROGRAM_H_
#define TEXGATE_CORE_PROGRAM_H_

#include <cstdint>
#include <span>
#include <vector>

#include "core/image.h"
#include "formats/condition.h"

namespace texgate {

// A GLSL sampler or image type: ES 3.2 table 7.3.
struct UniformType {
  enum class Access : uint8_t { kPlain, kShadow, kImage };

  GLenum token;
  TextureType texture;
  ComponentType values;  // kFloat, kInt or kUint.
  Access access;
  Condition when;

  constexpr bool is_image() const { return access == Access::kImage; }
};

struct OutputType {
  GLenum token;
  ComponentType values;  // Likewise; none for a location with no output.
  Condition when = kAlways;
};

std::span<const UniformType> AllUniformTypes();
std::span<const OutputType> AllOutputTypes();

struct Program {
  struct Uniform {
    const UniformType* type;
    size_t unit;  // A texture unit, or for an image an image unit.
  };

  std::vector<Uniform> uniforms;
  // The same as the host gave them, so that a draw can compare its own at the speed of memory.
  std::vector<GLenum> given_types;
  std::vector<GLint> given_units;
  std::vector<const OutputType*> outputs;  // By location.
  bool declares_outputs = false;           // If not, they suit any draw buffers.
};

// What a shader sees of such components: fixed-point ones are floats to it.
constexpr ComponentType ShaderType(ComponentType type) {
  return IsInteger(type) ? type : ComponentType::kFloat;
}

}  // namespace texgate

#endif  // TEXGATE_CORE_PROGRAM_H_
