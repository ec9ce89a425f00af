#include "api/debug_output.h"

#include <algorithm>
#include <utility>

#include "validation/rules.h"

namespace texgate {

GLuint DebugId(const Rule& rule) {
  // FNV-1a, kept positive for those who print it as an int.
  uint32_t hash = 0x811C9DC5;
  for (const char c : rule.name) hash = (hash ^ static_cast<uint8_t>(c)) * 0x01000193;
  return hash & INT32_MAX;
}

MessageKind KindOf(const Finding& finding) {
  const Rule& rule = finding.verdict.rule();
  if (finding.refused)
    return {GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, DebugId(rule), GL_DEBUG_SEVERITY_HIGH};
  const bool undefined = rule.outcome.subject == Outcome::Subject::kCall &&
                         !finding.verdict.Is(rules::kExtensionUnsupported);
  return {GL_DEBUG_SOURCE_API,
          undefined ? GLenum{GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR} : GLenum{GL_DEBUG_TYPE_OTHER},
          DebugId(rule), GL_DEBUG_SEVERITY_MEDIUM};
}

bool WouldBeHeard(const State& state, const MessageKind& kind, const MessageFilter& filter) {
  const DebugState& debug = state.debug;
  return state.IsEnabled(GL_DEBUG_OUTPUT) &&
         (debug.callback != nullptr || std::ssize(debug.log) < kMaxLoggedMessages) &&
         filter.Allows(kind);
}

void Emit(Context& context, DebugMessage message) {
  message.text.resize(std::min<size_t>(message.text.size(), kMaxDebugMessageLength - 1));
  DebugState& debug = context.state().debug;
  if (debug.callback == nullptr) return debug.log.push_back(std::move(message));
  context.Defer([callback = debug.callback, user = debug.user_param, sent = std::move(message)] {
    const auto& [source, type, id, severity] = sent.kind;
    callback(source, type, id, severity, static_cast<GLsizei>(sent.text.size()), sent.text.c_str(),
             user);
  });
}

}  // namespace texgate
