#include "tools/compare/c_writer.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstring>
#include <vector>

#include "tools/script/arguments.h"

namespace texgate::compare {
namespace {

using child::GlArgument;
using Kind = GlArgument::Kind;

// A stand-in for a name that was not generated is a round number, and none of these is.
constexpr int64_t kFirstVariable = 2'000'000'001;

std::string Changed(std::string_view text, int (*change)(int)) {
  std::string changed;
  for (const char each : text)
    changed += static_cast<char>(change(static_cast<unsigned char>(each)));
  return changed;
}

// Only these are given by value, so that a byte of any other is never taken for a part of one.
size_t BytesOf(std::string_view c_type) {
  if (c_type == "GLfloat" || c_type.ends_with("int")) return 4;
  return c_type.ends_with("short") ? 2 : 1;
}

}  // namespace

std::string CString(std::string_view text) {
  std::string literal = "\"";
  for (size_t i = 0; i < text.size(); ++i) {
    const auto letter = static_cast<unsigned char>(text[i]);
    if (letter == '\n') {
      literal += i + 1 < text.size() ? "\\n\"\n      \"" : "\\n";
    } else if (letter == '"' || letter == '\\' || letter == '?') {
      (literal += '\\') += text[i];
    } else if (letter < ' ' || letter > '~') {
      literal += fmt::format("\\{:03o}", letter);
    } else {
      literal += text[i];
    }
  }
  return literal + '"';
}

std::string CNumber(double value) {
  if (std::isnan(value)) return "NAN";
  if (std::isinf(value)) return value > 0 ? "INFINITY" : "-INFINITY";
  return fmt::format("{}", value);
}

void CWriter::Add(std::string_view statement) { statements_ += fmt::format("  {}\n", statement); }

// "glGenTextures" and "glCreateShader" make "texture1" and "shader2".
int64_t CWriter::NewVariable(std::string_view call) {
  std::string noun =
      Changed(call.substr(call.find_last_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ")), std::tolower);
  if (noun.ends_with('s')) noun.pop_back();
  const int64_t name = kFirstVariable + std::ssize(variables_);
  variables_[name] = fmt::format("{}{}", noun, variables_.size() + 1);
  return name;
}

std::string CWriter::SpellName(int64_t name) const {
  const auto found = variables_.find(name);
  return found != variables_.end() ? found->second : std::to_string(name);
}

std::string CWriter::SpellMemory(const GlArgument& argument) const {
  const std::vector<std::byte>& memory = argument.memory;
  if (argument.spelling == "GLchar" && !memory.empty())
    return CString({reinterpret_cast<const char*>(memory.data()), memory.size() - 1});
  const size_t bytes = BytesOf(argument.spelling);
  if (std::ranges::all_of(memory, [](std::byte each) { return each == script::kBlobByte; }) &&
      !argument.holds_names)
    return fmt::format("filler({})", memory.size());
  const size_t step = memory.size() % bytes == 0 ? bytes : 1;
  const std::string type = step == bytes ? argument.spelling : "GLubyte";
  std::vector<std::string> elements;
  for (size_t at = 0; at < memory.size(); at += step) {
    const script::ElementType element = {type == "GLfloat" ? script::ElementType::Kind::kFloat
                                         : type.starts_with("GLu")
                                             ? script::ElementType::Kind::kUnsigned
                                             : script::ElementType::Kind::kSigned,
                                         step};
    const script::Number number = element.Load(&memory[at]);
    elements.push_back(argument.holds_names ? SpellName(number.integer) : CNumber(number.real));
  }
  if (elements.empty()) return "filler(0)";
  return fmt::format("(const {}[]){{{}}}", type, fmt::join(elements, ", "));
}

std::string CWriter::Spell(const GlArgument& argument) {
  switch (argument.kind) {
    case Kind::kName:
      return SpellName(argument.integer);
    case Kind::kFloat:
      return CNumber(argument.real);
    case Kind::kInput:
      return SpellMemory(argument);
    case Kind::kSource:
      return fmt::format("(const GLchar *[]){{\n      {}}}", SpellMemory(argument));
    case Kind::kOutput:
      output_bytes_ = std::max(output_bytes_, argument.memory.size());
      return "(void *)output";
    case Kind::kInteger:
      break;
  }
  const std::string& spelling = argument.spelling;
  if (spelling.starts_with("GL_") && spelling.find(' ') == std::string::npos)
    tokens_[spelling] = argument.integer;
  if (argument.integer == INT64_MIN)
    return spelling.starts_with('(') ? "(void *)INT64_MIN" : "INT64_MIN";
  return spelling.empty() ? std::to_string(argument.integer) : spelling;
}

child::GlReply CWriter::Make(const child::GlCall& call) {
  const std::string function = call.name + call.suffix;
  functions_.insert(function);
  std::vector<std::string> arguments;
  for (const GlArgument& argument : call.arguments) arguments.push_back(Spell(argument));
  const std::string made = fmt::format("{}({});", function, fmt::join(arguments, ", "));
  child::GlReply reply;
  if (call.returns_name) {
    reply.result = NewVariable(call.name);
    Add(fmt::format("GLint {} = {}", SpellName(reply.result), made));
    return reply;
  }
  Add(call.name.starts_with("glIs") || call.name == "glCheckFramebufferStatus" ||
              call.name == "glUnmapBuffer"
          ? "result = " + made
          : made);
  if (call.arguments.empty() || call.arguments.back().kind != Kind::kOutput) return reply;
  reply.output = call.arguments.back().memory;
  if (!call.arguments.back().holds_names) return reply;
  for (size_t i = 0; i < reply.output.size() / sizeof(GLuint); ++i) {
    const auto name = static_cast<GLuint>(NewVariable(call.name));
    std::memcpy(&reply.output[i * sizeof(name)], &name, sizeof(name));
    Add(fmt::format("GLuint {} = output[{}];", SpellName(name), i));
  }
  return reply;
}

std::string CWriter::Definitions() const {
  std::string text;
  for (const std::string& function : functions_)
    text += fmt::format("#define {0} ((PFN{1}PROC)find(\"{0}\"))\n", function,
                        Changed(function, std::toupper));
  // Some are desktop GL's or WebGL's.
  for (const auto& [name, value] : tokens_)
    text += fmt::format("#ifndef {0}\n#define {0} 0x{1:04X}\n#endif\n", name, value);
  return text + fmt::format("\nGLuint output[{}];\nGLenum result;\n",
                            output_bytes_ / sizeof(GLuint) + 1024);
}

}  // namespace texgate::compare
