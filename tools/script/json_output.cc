#include "tools/script/json_output.h"

#include <utility>

#include "api/diagnosis/diagnostic.h"
#include "tools/script/json_values.h"

namespace texgate::script {
namespace {

Json Record(std::string_view type, const Location& location) {
  return {{"type", type}, {"file", location.file}, {"line", PositionOrNull(location.line)}};
}

class JsonOutput : public Output {
 public:
  JsonOutput(Detail detail, std::ostream& out, std::ostream& errors)
      : Output(out, errors), full_(detail == Detail::kFull) {}

  void OnDirective(const Location& location, std::string_view text) override {
    if (!full_) return;
    Json record = Record("directive", location);
    record["directive"] = text;
    Print(record);
  }

  void OnReport(const Location& /*location*/, const Report& report) override {
    if (full_) diagnostics_.push_back(ToJson(Explain(report)));
  }

  void OnCall(const PlayedCall& played) override {
    if (!full_ && played.matched) return;
    const Answer* answer = played.answer;
    std::string expected;
    played.source.AppendAnswers(expected);

    Json record = Record("call", played.location);
    record["case"] = TextOrNull(played.case_name);
    record["call"] = played.Text();
    record["answer"] = answer != nullptr && answer->shown ? Json(answer->ToString()) : Json();
    record["expected"] = TextOrNull(expected);
    record["matched"] = played.checked() ? Json(played.matched) : Json();
    record["mismatch"] = answer == nullptr || played.matched
                             ? Json()
                             : Json(answer->DescribeMismatch(played.source));
    record["diagnostics"] = std::exchange(diagnostics_, Json::array());
    Print(record);
  }

  void OnWarning(const Location& location, std::string_view message) override {
    Output::OnWarning(location, message);
    if (full_) PrintMessage("warning", location, message);
  }

  void OnMistake(const Location& location, std::string_view message) override {
    diagnostics_.clear();
    Output::OnMistake(location, message);
    PrintMessage("mistake", location, message);
  }

  void Finish(const Tally& total) override {
    Print({{"type", "summary"},
           {"calls", total.calls},
           {"answers", total.answers},
           {"mismatches", total.mismatches},
           {"mistakes", total.mistakes},
           {"skipped", total.skipped},
           {"unchecked", total.unchecked}});
  }

 private:
  void OnRefusal(const SkippedCase& skipped, const std::vector<std::string>& profile) override {
    Json obstacles = Json::array();
    for (const offer::Obstacle& obstacle : skipped.obstacles) obstacles.push_back(obstacle.text);
    Json record = Record("refusal", skipped.location);
    record["case"] = TextOrNull(skipped.case_name);
    record["profile"] = profile;
    record["message"] = offer::Refusal(skipped.profile, skipped.obstacles);
    record["obstacles"] = std::move(obstacles);
    Print(record);
  }

  void PrintMessage(std::string_view type, const Location& location, std::string_view message) {
    Json record = Record(type, location);
    record["column"] = PositionOrNull(location.column);
    record["message"] = message;
    Print(record);
  }

  void Print(const Json& record) { Write(JsonLine(record)); }

  bool full_;
  Json diagnostics_ = Json::array();  // Of the call that is being made.
};

}  // namespace

std::unique_ptr<Output> MakeJsonOutput(Detail detail, std::ostream& out, std::ostream& errors) {
  return std::make_unique<JsonOutput>(detail, out, errors);
}

}  // namespace texgate::script
