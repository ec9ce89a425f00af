#include "tools/reduce/cases.h"

#include <utility>

#include "tools/script/directives.h"
#include "tools/script/player.h"
#include "validation/rule.h"

namespace texgate::reduce {
namespace {

class CaseReader : public script::Observer {
 public:
  explicit CaseReader(script::Observer& problems) : problems_(problems) {}

  void OnContext(Context& context) override { cases_.push_back({context.state().caps.profile()}); }
  void OnReport(const script::Location& /*location*/, const Report& report) override {
    rule_ = report.finding.verdict.rule().name;
    refused_ = report.finding.refused;
  }
  void OnCall(const script::PlayedCall& played) override {
    Line line = {played.Text(),
                 {played.call, played.arguments},
                 std::exchange(rule_, {}),
                 std::exchange(refused_, false)};
    if (!played.source.answers.empty()) played.source.AppendAnswers(line.text += " = ");
    if (!played.matched) line.mismatch = played.answer->ToString();
    // The engine has written its answer there.
    for (size_t i = 0; i < line.step.values.size(); ++i) {
      const Parameter& parameter = played.call.parameters()[i];
      if (parameter.passing == Passing::kOut && !KindNamedBy(parameter.meaning))
        line.step.values[i].contents.clear();
    }
    cases_.back().lines.push_back(std::move(line));
  }
  void OnWarning(const script::Location& location, std::string_view message) override {
    problems_.OnWarning(location, message);
  }
  void OnMistake(const script::Location& location, std::string_view message) override {
    problems_.OnMistake(location, message);
  }

  std::vector<Case> Finish() { return std::move(cases_); }

 private:
  script::Observer& problems_;
  std::vector<Case> cases_;
  std::string_view rule_;
  bool refused_ = false;
};

}  // namespace

std::string Case::ToScript(const std::vector<Line>& some) const {
  std::string script;
  for (const std::string& directive : script::DirectivesFor(profile)) (script += directive) += '\n';
  for (const Line& line : some) (script += line.text) += '\n';
  return script;
}

std::optional<std::vector<Case>> ReadCases(std::istream& script, std::string_view name,
                                           script::Observer& problems,
                                           const std::optional<Profile>& default_profile) {
  CaseReader reader(problems);
  if (script::Play(script, name, reader, {.profile = default_profile}).mistakes > 0) return {};
  return reader.Finish();
}

}  // namespace texgate::reduce
