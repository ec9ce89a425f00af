#include "tests/engine/recording.h"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <utility>

#include "validation/rule.h"

namespace texgate::tests {
namespace {

std::string Place(const script::Location& location) {
  return std::string(location.file) + ":" + std::to_string(location.line);
}

class Recorder final : public script::Observer {
 public:
  explicit Recorder(bool explain) : explain_(explain) {}

  Recording Finish(const script::Tally& tally) {
    recording_.tally = tally;
    return std::move(recording_);
  }

  void OnDirective(const script::Location& /*location*/, std::string_view text) override {
    if (text.starts_with("@api")) device_.clear();
    if (!text.starts_with("@case")) device_.emplace_back(text);
  }

  void OnContext(Context& /*context*/) override { recording_.scenes.push_back({"", device_}); }

  void OnReport(const script::Location& /*location*/, const Report& report) override {
    Diagnostic& diagnostic = heard_.emplace_back();
    if (explain_) {
      diagnostic = Explain(report);
    } else {
      diagnostic.severity = report.finding.refused ? "error" : "warning";
      diagnostic.rule = report.finding.verdict.rule().name;
    }
  }

  void OnCall(const script::PlayedCall& played) override {
    Scene& scene = recording_.scenes.back();
    scene.name = played.case_name;
    scene.steps.push_back(
        {Place(played.location), played.Text(), played.checked(), std::exchange(heard_, {})});
    if (played.matched) return;
    recording_.faults += Place(played.location) + ": mismatch: " + played.Text() + " gave ";
    played.answer->AppendTo(recording_.faults);
    recording_.faults += "\n";
  }

  void OnMistake(const script::Location& location, std::string_view message) override {
    recording_.faults += Place(location) + ": " + std::string(message) + "\n";
  }

 private:
  bool explain_;
  Recording recording_;
  std::vector<std::string> device_;
  std::vector<Diagnostic> heard_;
};

}  // namespace

Recording RecordText(std::string_view script, const RecordOptions& options) {
  Recorder recorder(options.explain);
  return recorder.Finish(
      script::PlayText(script, recorder, {.make_backend = options.make_backend}));
}

Recording RecordFile(const std::string& path, const RecordOptions& options) {
  Recorder recorder(options.explain);
  return recorder.Finish(script::PlayFile(path, recorder, {.make_backend = options.make_backend}));
}

std::vector<std::string> ScriptsIn(const std::string& directory) {
  std::vector<std::string> paths;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(directory)) {
    if (entry.path().extension() == ".calls") paths.push_back(entry.path().string());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

std::string AsTestName(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  return text;
}

}  // namespace texgate::tests
