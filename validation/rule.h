// How a rule is declared, and how a check says that it is broken.
#ifndef TEXGATE_VALIDATION_RULE_H_
#define TEXGATE_VALIDATION_RULE_H_

#include <array>
#include <cstddef>
#include <string_view>

#include "core/verdict.h"
#include "formats/gl.h"

namespace texgate {

// Where each specification states a rule. An API with no entry takes that of the one it is built
// on, and failing that the extension's.
struct Sections {
  std::string_view es20 = {};
  std::string_view es30 = {};
  std::string_view es31 = {};
  std::string_view es32 = {};
  std::string_view webgl1 = {};  // WebGL's sections go by their titles.
  std::string_view webgl2 = {};
  std::string_view extension = {};
};

struct Outcome {
  enum class Subject : uint8_t { kCall, kTexture, kFramebuffer, kImageUnit };

  GLenum error = GL_NO_ERROR;  // If it refuses a call.
  Subject subject = Subject::kCall;
  GLenum status = GL_NONE;  // What CheckFramebufferStatus returns.
};

struct Rule {
  std::string_view name;  // Stable: programs match on it.
  Outcome outcome;
  Sections sections;
  // Parameters that may be at fault, separated by spaces, besides any named by an operand.
  std::string_view suspects;
  // Each {name} stands for an operand. They are numbered by first appearance.
  std::string_view message;
};

struct OperandNames {
  std::array<std::string_view, Verdict::kMaxOperands> names = {};
  size_t count = 0;

  constexpr size_t IndexOf(std::string_view name) const {
    size_t index = 0;
    while (index < count && names[index] != name) ++index;
    return index;
  }
};

constexpr OperandNames NamesOfOperands(const Rule& rule) {
  OperandNames found;
  const std::string_view message = rule.message;
  for (size_t open = 0; open < message.size(); ++open) {
    if (message[open] != '{') continue;
    size_t close = open;
    while (message[close] != '}') ++close;
    const std::string_view name = message.substr(open + 1, close - open - 1);
    if (found.IndexOf(name) == found.count) found.names.at(found.count++) = name;
  }
  return found;
}

template <const Rule& kRule, typename... Operands>
[[gnu::always_inline]] inline Verdict Broken(Operands... operands) noexcept {
  static_assert(sizeof...(Operands) == NamesOfOperands(kRule).count,
                "the operands must be those of the rule's message");
  return Verdict(kRule, operands...);
}

}  // namespace texgate

#endif  // TEXGATE_VALIDATION_RULE_H_
