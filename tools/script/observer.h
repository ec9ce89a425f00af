// What a player tells of a script as it goes. No view or reference outlasts the method it is given
// to.
#ifndef TEXGATE_TOOLS_SCRIPT_OBSERVER_H_
#define TEXGATE_TOOLS_SCRIPT_OBSERVER_H_

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "api/call.h"
#include "api/context.h"
#include "api/offer/offer.h"
#include "tools/script/answer.h"
#include "tools/script/syntax.h"

namespace texgate::script {

// Lines and columns count from 1, and are 0 where the whole file or line is meant.
struct Location {
  std::string_view file;
  int64_t line = 0;
  int64_t column = 0;  // In characters.
};

struct PlayedCall {
  std::string Text() const {
    std::string text;
    source.AppendCall(text);
    return text;
  }
  // Whether the script gave an answer, and texgate has one to compare it with.
  bool checked() const { return !source.answers.empty() && answer != nullptr; }

  Location location;
  std::string_view case_name;  // Empty outside a case.
  const CallLine& source;
  const Call& call;
  Arguments arguments;
  const Answer* answer;  // Null unless it is a query whose answer is known.
  bool matched;          // True too if it was not checked.
  Context& context;
};

// Calls that are not made, as the backend cannot honour their profile.
struct SkippedCase {
  Location location;           // Of the first.
  std::string_view case_name;  // Empty outside a case.
  const Profile& profile;      // As the script gave it.
  std::span<const offer::Obstacle> obstacles;
};

class Observer {
 public:
  virtual ~Observer() = default;

  // In its usual spelling. Those that stand for the default profile have no line.
  virtual void OnDirective(const Location& /*location*/, std::string_view /*text*/) {}

  // A fresh context, before its first call. It lasts until the next directive or the script's end,
  // and its listener is the player's.
  virtual void OnContext(Context& /*context*/) {}

  // In place of OnContext and of all that would follow it.
  virtual void OnSkip(const SkippedCase& /*skipped*/) {}

  // During the call, so before its OnCall. Must not make calls on the context.
  virtual void OnReport(const Location& /*location*/, const Report& /*report*/) {}
  virtual void OnCall(const PlayedCall& /*played*/) {}

  virtual void OnWarning(const Location& /*location*/, std::string_view /*message*/) {}
  // Ends the script. Lines of the message after the first are indented notes.
  virtual void OnMistake(const Location& /*location*/, std::string_view /*message*/) {}

  // Asked before each line.
  virtual bool WantsMore() const { return true; }
};

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_OBSERVER_H_
