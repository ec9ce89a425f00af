#include "api/diagnosis/spelling.h"

#include <fmt/format.h>

#include <array>
#include <vector>

#include "core/parameter_table.h"
#include "formats/token_name.h"

namespace texgate::diagnosis {
namespace {

std::string SpellMask(Vocabulary vocabulary, int64_t value) {
  struct NamedBit {
    Vocabulary vocabulary;
    int64_t bit;
    const char* name;
  };
  static constexpr auto kBits = std::to_array<NamedBit>({
      {Vocabulary::kBufferBits, GL_COLOR_BUFFER_BIT, "GL_COLOR_BUFFER_BIT"},
      {Vocabulary::kBufferBits, GL_DEPTH_BUFFER_BIT, "GL_DEPTH_BUFFER_BIT"},
      {Vocabulary::kBufferBits, GL_STENCIL_BUFFER_BIT, "GL_STENCIL_BUFFER_BIT"},
      {Vocabulary::kAccessBits, GL_MAP_READ_BIT, "GL_MAP_READ_BIT"},
      {Vocabulary::kAccessBits, GL_MAP_WRITE_BIT, "GL_MAP_WRITE_BIT"},
      {Vocabulary::kAccessBits, GL_MAP_INVALIDATE_RANGE_BIT, "GL_MAP_INVALIDATE_RANGE_BIT"},
      {Vocabulary::kAccessBits, GL_MAP_INVALIDATE_BUFFER_BIT, "GL_MAP_INVALIDATE_BUFFER_BIT"},
      {Vocabulary::kAccessBits, GL_MAP_FLUSH_EXPLICIT_BIT, "GL_MAP_FLUSH_EXPLICIT_BIT"},
      {Vocabulary::kAccessBits, GL_MAP_UNSYNCHRONIZED_BIT, "GL_MAP_UNSYNCHRONIZED_BIT"},
  });
  std::vector<std::string> parts;
  for (const NamedBit& each : kBits) {
    if (each.vocabulary != vocabulary || (value & each.bit) == 0) continue;
    parts.emplace_back(each.name);
    value &= ~each.bit;
  }
  if (value != 0) parts.push_back(fmt::format("0x{:X}", value));
  return parts.empty() ? "0" : fmt::format("{}", fmt::join(parts, " | "));
}

// Small values have a name for each use.
std::string SpellToken(Vocabulary vocabulary, GLenum token) {
  static constexpr std::array kPrimitives = {"GL_POINTS",      "GL_LINES",     "GL_LINE_LOOP",
                                             "GL_LINE_STRIP",  "GL_TRIANGLES", "GL_TRIANGLE_STRIP",
                                             "GL_TRIANGLE_FAN"};
  if (token < kPrimitives.size() && vocabulary == Vocabulary::kPrimitives)
    return kPrimitives[token];
  if (token <= 1 && vocabulary == Vocabulary::kBlendFactors)
    return token == 0 ? "GL_ZERO" : "GL_ONE";
  return TokenName(token);
}

}  // namespace

std::string SpellValue(const Parameter& parameter, GLenum pname, int64_t value) {
  if (parameter.meaning == Meaning::kBits) return SpellMask(parameter.vocabulary, value);
  bool is_token = parameter.meaning == Meaning::kToken;
  if (parameter.vocabulary == Vocabulary::kParameterValues) {
    const ParameterInfo* info = FindToken(AllParameters(), pname);
    is_token = info != nullptr && info->choice != nullptr;
  }
  return is_token && value >= 0 ? SpellToken(parameter.vocabulary, static_cast<GLenum>(value))
                                : std::to_string(value);
}

}  // namespace texgate::diagnosis
