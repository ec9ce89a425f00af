// Any GL call as plain data, and something that takes such calls.
#ifndef TEXGATE_TOOLS_CHILD_GL_H_
#define TEXGATE_TOOLS_CHILD_GL_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "formats/gl.h"

namespace texgate::child {

struct GlArgument {
  enum class Kind : uint8_t {
    kInteger,  // Or an offset.
    kName,     // Of an object, a shader or a uniform, which the driver may have chosen.
    kFloat,
    kInput,
    kOutput,
    kSource,  // As glShaderSource takes it: an array of one string.
  };

  Kind kind = Kind::kInteger;
  int64_t integer = 0;
  double real = 0;
  std::vector<std::byte> memory = {};

  // For those who print the call. A driver is not told.
  std::string spelling = {};  // Of the value, or of the C type of the memory's elements.
  bool holds_names = false;   // Of memory.
};

struct GlCall {
  std::string name;    // As the core has it.
  std::string suffix;  // "EXT", if an extension provides it.
  std::vector<GlArgument> arguments = {};
  bool returns_name = false;
};

struct GlReply {
  enum class Fate : uint8_t { kReturned, kMissing, kCrashed, kHung };

  bool returned() const { return fate == Fate::kReturned; }

  Fate fate = Fate::kReturned;
  GLenum error = GL_NO_ERROR;  // It has been taken from the driver.
  int64_t result = 0;
  std::vector<std::byte> output = {};  // All the memory of the last output.
};

class Gl {
 public:
  virtual ~Gl() = default;

  virtual GlReply Make(const GlCall& call) = 0;
};

}  // namespace texgate::child

#endif  // TEXGATE_TOOLS_CHILD_GL_H_
