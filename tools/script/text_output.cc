// Output that is itself a script: whatever is not a directive or a call is a comment.
#include <fmt/core.h>

#include <algorithm>

#include "api/diagnosis/diagnostic.h"
#include "tools/script/limits.h"
#include "tools/script/output.h"
#include "tools/script/problem.h"
#include "tools/text/phrases.h"

namespace texgate::script {
namespace {

void AppendComment(std::string_view text, std::string& out) {
  // A message may quote any text of a script, and escaping can make that four times as long.
  constexpr size_t kLongest = kMaxLineBytes / 8;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    out += fmt::format("// {}\n", Printable(line.substr(0, kLongest)));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
}

class QuietOutput : public Output {
 public:
  using Output::Output;

  void OnCall(const PlayedCall& played) override {
    if (!played.matched) Write(fmt::format("// {}\n", DescribeMismatch(played)));
  }

  void Finish(const Tally& total) override {
    Write(fmt::format("// {}, {} checked, {} mismatch{}", Counted(total.calls, "call"),
                      Counted(total.answers, "answer"), total.mismatches,
                      total.mismatches == 1 ? "" : "es"));
    if (total.mistakes > 0) Write(fmt::format(", {} cut short", Counted(total.mistakes, "file")));
    if (total.skipped > 0) Write(fmt::format(", {} skipped", Counted(total.skipped, "case")));
    if (total.unchecked > 0)
      Write(fmt::format(", {} not checked for lack of texels", Counted(total.unchecked, "answer")));
    Write("\n");
  }

 private:
  void OnRefusal(const SkippedCase& skipped, const std::vector<std::string>& /*profile*/) override {
    std::string comment;
    AppendComment(fmt::format("{}: skipped{}{}, as is each case with this profile: {}\n{}",
                              ToString(skipped.location), skipped.case_name.empty() ? "" : " case ",
                              Excerpt(skipped.case_name), offer::ProfileString(skipped.profile),
                              offer::Refusal(skipped.profile, skipped.obstacles)),
                  comment);
    Write(comment);
  }
};

// Leaves out the script's own comments: on a replay they could not be told from explanations.
class ScriptOutput : public QuietOutput {
 public:
  using QuietOutput::QuietOutput;

  void OnDirective(const Location& /*location*/, std::string_view text) override {
    Write(text);
    Write("\n");
  }

  void OnReport(const Location& location, const Report& report) override {
    AppendComment(fmt::format("{}: {}", ToString(location), ToText(Explain(report))), comments_);
  }

  void OnCall(const PlayedCall& played) override {
    text_.clear();
    played.source.AppendCall(text_);
    if (played.answer != nullptr && played.answer->shown) {
      const size_t call_size = text_.size();
      text_ += " = ";
      played.answer->AppendTo(text_);
      // The contents of a buffer can make a line that could not be read back.
      if (text_.size() > kMaxLineBytes) text_.resize(call_size);
    }
    text_ += '\n';
    text_ += comments_;
    comments_.clear();
    Write(text_);
    QuietOutput::OnCall(played);
  }

  void OnMistake(const Location& location, std::string_view message) override {
    comments_.clear();
    QuietOutput::OnMistake(location, message);
  }

  // A replay checks more answers, so a run that passes has no count to differ in.
  void Finish(const Tally& total) override {
    if (total.mismatches > 0 || total.skipped > 0 || total.unchecked > 0)
      QuietOutput::Finish(total);
  }

 private:
  std::string text_;
  std::string comments_;  // On the call that is being made.
};

}  // namespace

std::unique_ptr<Output> MakeTextOutput(Detail detail, std::ostream& out, std::ostream& errors) {
  if (detail == Detail::kQuiet) return std::make_unique<QuietOutput>(out, errors);
  return std::make_unique<ScriptOutput>(out, errors);
}

}  // namespace texgate::script
