// Makes the arguments of calls to a driver.
#ifndef TEXGATE_TOOLS_TRANSLATE_GL_ARGUMENTS_H_
#define TEXGATE_TOOLS_TRANSLATE_GL_ARGUMENTS_H_

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "formats/token_name.h"
#include "tools/child/gl.h"
#include "tools/script/element.h"

namespace texgate::translate {

using child::GlArgument;

inline GlArgument Integer(int64_t value) { return {.integer = value}; }
inline GlArgument Float(double value) { return {.kind = GlArgument::Kind::kFloat, .real = value}; }
inline GlArgument Name(int64_t name) { return {.kind = GlArgument::Kind::kName, .integer = name}; }
inline GlArgument Token(GLenum token) { return {.integer = token, .spelling = TokenName(token)}; }

// "GLushort". Bytes if the type is not known.
inline std::string CTypeOf(script::ElementType type) {
  using Kind = script::ElementType::Kind;
  if (type.kind == Kind::kFloat) return "GLfloat";
  if (type.kind == Kind::kUnknown) return "GLubyte";
  const std::string sign = type.kind == Kind::kSigned ? "GL" : "GLu";
  if (type.bytes > 2) return sign + (type.bytes == 4 ? "int" : "int64");
  return sign + (type.bytes == 1 ? "byte" : "short");
}

inline GlArgument Memory(GlArgument::Kind kind, std::span<const std::byte> bytes,
                         std::string c_type) {
  return {.kind = kind, .memory = {bytes.begin(), bytes.end()}, .spelling = std::move(c_type)};
}

inline GlArgument Text(std::string_view text, GlArgument::Kind kind = GlArgument::Kind::kInput) {
  GlArgument argument = Memory(kind, std::as_bytes(std::span(text)), "GLchar");
  argument.memory.emplace_back();
  return argument;
}

}  // namespace texgate::translate

#endif  // TEXGATE_TOOLS_TRANSLATE_GL_ARGUMENTS_H_
