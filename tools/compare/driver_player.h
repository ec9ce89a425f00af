// Plays a script on a real driver as texgate plays it, and gives the driver's answers in its place.
#ifndef TEXGATE_TOOLS_COMPARE_DRIVER_PLAYER_H_
#define TEXGATE_TOOLS_COMPARE_DRIVER_PLAYER_H_

#include <optional>
#include <set>
#include <string>

#include "tools/child/child_driver.h"
#include "tools/script/observer.h"
#include "tools/script/player.h"
#include "tools/translate/translator.h"

namespace texgate::compare {

class DriverPlayer : public script::Observer {
 public:
  DriverPlayer(child::ChildDriver& driver, script::Observer& output)
      : driver_(driver), output_(output) {}

  void OnDirective(const script::Location& location, std::string_view text) override;
  void OnContext(Context& context) override;
  void OnReport(const script::Location& location, const Report& report) override;
  void OnCall(const script::PlayedCall& played) override;
  void OnWarning(const script::Location& location, std::string_view message) override;
  void OnMistake(const script::Location& location, std::string_view message) override;
  bool WantsMore() const override { return output_.WantsMore(); }

  // After the last script. A crash or a hang counts as a mismatch.
  script::Tally Finish();

 private:
  void Begin(const script::PlayedCall& played);
  void End();
  void Skip(const script::Location& location, std::string_view why);
  void Die(const script::Location& location, std::string_view when);
  script::Answer AnswerOf(const script::PlayedCall& played, const child::GlReply& reply);

  child::ChildDriver& driver_;
  script::Observer& output_;
  script::Tally tally_;
  std::optional<translate::Translator> translator_;  // Empty while a case is skipped.
  bool is_new_ = false;
  bool refused_ = false;  // By texgate.
  GLenum error_ = GL_NO_ERROR;
  std::string file_;
  int64_t line_ = 0;
  std::set<std::string> said_;
};

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_DRIVER_PLAYER_H_
