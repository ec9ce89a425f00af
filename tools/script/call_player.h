// Makes the calls of a script, one line at a time, on the stage it is given.
#ifndef TEXGATE_TOOLS_SCRIPT_CALL_PLAYER_H_
#define TEXGATE_TOOLS_SCRIPT_CALL_PLAYER_H_

#include <cstddef>
#include <memory>
#include <vector>

#include "api/context.h"
#include "tools/script/answer.h"
#include "tools/script/arguments.h"
#include "tools/script/object_names.h"
#include "tools/script/problem.h"
#include "tools/script/signature.h"
#include "tools/script/stage.h"
#include "tools/script/syntax.h"

namespace texgate::script {

// ES has no error for these: a real driver would run off the end of the application's memory.
bool IsMistake(const State& state, const Verdict& verdict);

class CallPlayer {
 public:
  CallPlayer() = default;
  CallPlayer(const CallPlayer&) = delete;
  CallPlayer& operator=(const CallPlayer&) = delete;

  // Goes on with another stage, or with none. `listener` hears the reports that are not mistakes.
  void SetStage(std::unique_ptr<Stage> stage, Context::Listener listener = {});
  Context* context() const { return stage_ ? &stage_->context() : nullptr; }

  // Needs a stage.
  [[nodiscard]] Failure Play(const Signature& signature, const CallLine& line);

  // Of the call last played. The answer means nothing unless that was a query.
  Arguments arguments() const { return binder_.arguments(); }
  const Answer& answer() const { return answer_; }

 private:
  Failure ProposeNames(ObjectKind kind, size_t output, const CallLine& line);
  void Hear(const Report& report);
  void ReadOutput(const Call& call, size_t output, const CallLine& line);

  std::unique_ptr<Stage> stage_;
  Context::Listener listener_;
  ObjectNames names_;
  ArgumentBinder binder_;
  Answer answer_;
  std::vector<GLuint> numbers_;
  const CallLine* line_ = nullptr;  // Set during a call.
  bool refused_ = false;
  Failure mistake_;
};

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_CALL_PLAYER_H_
