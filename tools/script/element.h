// The C types in which a script's numbers are stored, and out of which answers are read.
#ifndef TEXGATE_TOOLS_SCRIPT_ELEMENT_H_
#define TEXGATE_TOOLS_SCRIPT_ELEMENT_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "api/call.h"
#include "formats/gl.h"
#include "tools/script/number.h"

namespace texgate::script {

struct ElementType {
  enum class Kind : uint8_t {
    kUnsigned,
    kSigned,
    kFloat,
    kHalf,          // Written as its bit pattern.
    kPacked,        // One word of a packed pixel type.
    kFloatAndWord,  // The two in turn.
    kUnknown,       // Of a pixel type that the engine will refuse. Anything fits.
  };

  static ElementType Of(Scalar scalar);
  static ElementType OfPixels(GLenum type);

  // The type of one element in an array of these. The functions below expect such a type.
  ElementType At(size_t index) const {
    if (kind != Kind::kFloatAndWord) return *this;
    return {index % 2 == 0 ? Kind::kFloat : Kind::kPacked, bytes};
  }

  // The number as this type holds it; empty if it does not fit.
  std::optional<Number> Convert(const Number& number) const;
  // What fits, to follow "must be".
  std::string Describe() const;

  // Takes a converted number.
  void Store(const Number& number, std::byte* memory) const;
  Number Load(const std::byte* memory) const;

  Kind kind = Kind::kUnsigned;
  size_t bytes = 1;
};

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_ELEMENT_H_
