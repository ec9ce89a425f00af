// The observers that print a run, and what they share.
#ifndef TEXGATE_TOOLS_SCRIPT_OUTPUT_H_
#define TEXGATE_TOOLS_SCRIPT_OUTPUT_H_

#include <cstdint>
#include <memory>
#include <ostream>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "tools/script/observer.h"
#include "tools/script/player.h"

namespace texgate::script {

// Whatever the style, warnings and mistakes go to `errors` as a compiler prints them.
class Output : public Observer {
 public:
  Output(std::ostream& out, std::ostream& errors) : out_(out), errors_(errors) {}

  void OnWarning(const Location& location, std::string_view message) override;
  void OnMistake(const Location& location, std::string_view message) override;
  void OnSkip(const SkippedCase& skipped) final;
  bool WantsMore() const override { return out_.good(); }

  // After the last script.
  virtual void Finish(const Tally& total) = 0;

 protected:
  // For the first case that is skipped with each profile. `profile` is its directives.
  virtual void OnRefusal(const SkippedCase& skipped, const std::vector<std::string>& profile) = 0;

  void Write(std::string_view text) {
    out_.write(text.data(), static_cast<std::streamsize>(text.size()));
  }

 private:
  std::ostream& out_;
  std::ostream& errors_;
  std::set<std::vector<std::string>> refused_;
};

// kQuiet is mismatches and a count, and asks for no explanations.
enum class Detail : uint8_t { kQuiet, kFull };

std::unique_ptr<Output> MakeTextOutput(Detail detail, std::ostream& out, std::ostream& errors);

// "file:line:column", as far as they are known, on one line whatever the file is called.
std::string ToString(const Location& location);

// "file:line: mismatch in case NAME: CALL: expected X, got Y".
std::string DescribeMismatch(const PlayedCall& played);

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_OUTPUT_H_
