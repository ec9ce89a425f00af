// The state of KHR_debug: ES 3.2 chapter 18.
#ifndef TEXGATE_CORE_DEBUG_STATE_H_
#define TEXGATE_CORE_DEBUG_STATE_H_

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "formats/gl.h"

namespace texgate {

// The lengths count the null character.
inline constexpr int kMaxDebugMessageLength = 4096;
inline constexpr int kMaxLabelLength = 256;
inline constexpr int kMaxLoggedMessages = 256;
inline constexpr int kMaxDebugGroups = 64;

// What tells one message from another.
struct MessageKind {
  GLenum source = GL_NONE;
  GLenum type = GL_NONE;
  GLuint id = 0;
  GLenum severity = GL_NONE;
};

struct DebugMessage {
  MessageKind kind;
  std::string text;
};

// Which messages are enabled: section 18.4.
class MessageFilter {
 public:
  // GL_DONT_CARE, like no id, stands for all.
  struct Selection {
    GLenum source;
    GLenum type;
    GLenum severity;
    std::optional<GLuint> id;
  };

  void Set(const Selection& selection, bool enabled);
  bool Allows(const MessageKind& kind) const;

 private:
  struct Change {
    Selection selection;
    bool enabled;
  };

  std::vector<Change> changes_;  // The last that covers a message counts.
};

struct DebugState {
  struct Group {
    DebugMessage message;
    MessageFilter outer_filter;
  };

  MessageFilter filter;
  std::vector<Group> groups;      // Those above the default group.
  std::vector<DebugMessage> log;  // Oldest first.
  GLDEBUGPROC callback = nullptr;
  const void* user_param = nullptr;
};

}  // namespace texgate

#endif  // TEXGATE_CORE_DEBUG_STATE_H_
