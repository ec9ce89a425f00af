// A verdict put into words, with the fixes that were found to work.
#ifndef TEXGATE_API_DIAGNOSIS_DIAGNOSTIC_H_
#define TEXGATE_API_DIAGNOSIS_DIAGNOSTIC_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/call.h"

namespace texgate {

// Applying all of its parts makes the call pass every rule.
struct Fix {
  std::string text;

  // Changes to the device. Empty if it will do as it is.
  std::string_view api;                      // The version it must have, as profiles spell it.
  std::vector<std::string_view> extensions;  // Those it lacks.

  // Script lines to play in place of the call. The last is the call itself, perhaps changed.
  std::vector<std::string> calls;
};

struct Diagnostic {
  struct Value {
    std::string_view name;
    std::string text;
    std::optional<int64_t> number;  // Set for plain numbers.
  };

  std::string_view severity;  // "error" if the call was refused, else "warning".
  std::string_view rule;
  std::string error;   // "GL_INVALID_ENUM"; empty for a warning.
  std::string status;  // "GL_FRAMEBUFFER_UNSUPPORTED"; empty unless a framebuffer is incomplete.

  std::string headline;            // What happened.
  std::string message;             // Why.
  std::vector<std::string> notes;  // Further lines of the why.
  std::vector<Value> values;       // Those in the message, by name.
  std::string spec;
  std::vector<Fix> fixes;
};

// Changes nothing, and costs far more than the call did.
Diagnostic Explain(const Report& report);

// The lines for a terminal, from "error: ..." on, each ending in a newline.
std::string ToText(const Diagnostic& diagnostic);

// Both in one, with no last newline: a message for KHR_debug.
std::string DebugText(const Report& report);

}  // namespace texgate

#endif  // TEXGATE_API_DIAGNOSIS_DIAGNOSTIC_H_
