// Plays any bytes as a call script, and holds the output to what docs/scripts.md promises.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <nlohmann/json.hpp>
#include <sstream>
#include <string>
#include <string_view>

#include "backends/cpu/cpu_backend.h"
#include "fuzz/support/require.h"
#include "fuzz/support/text.h"
#include "tools/script/json_output.h"
#include "tools/script/line_reader.h"
#include "tools/script/output.h"
#include "tools/script/player.h"

namespace texgate::fuzz {
namespace {

using script::Detail;
using script::Tally;

// These bound the work that one line can ask for.
constexpr int64_t kMemoryBudget = int64_t{1} << 20U;
constexpr int64_t kLargestBlob = int64_t{1} << 19U;

bool HasLargeBlob(std::string_view input) {
  std::istringstream stream{std::string(input)};
  script::LineReader reader(stream);
  script::CallLine call;
  const auto is_large = [&call](const script::Value& value) {
    return value.kind == script::Value::Kind::kBlob &&
           call.TermsOf(value).front().number.integer > kLargestBlob;
  };
  for (std::string_view line; reader.Next(line) == script::LineReader::Status::kLine;) {
    if (line.find("blob") == std::string_view::npos || script::ParseCall(line, call)) continue;
    if (std::any_of(call.arguments.begin(), call.arguments.end(), is_large)) return true;
  }
  return false;
}

Tally Play(std::string_view input, script::Observer& observer) {
  return script::PlayText(input, observer,
                          {.make_backend = [] { return MakeCpuBackend(kMemoryBudget); }});
}

struct Printed {
  Tally tally;
  std::string out;
  std::string errors;
};

Printed Print(std::string_view input, decltype(script::MakeTextOutput) make_output) {
  std::ostringstream out;
  std::ostringstream errors;
  const std::unique_ptr<script::Output> output = make_output(Detail::kFull, out, errors);
  const Tally tally = Play(input, *output);
  output->Finish(tally);
  return {tally, out.str(), errors.str()};
}

// Prints as `texgate run` does, but spares the search for fixes.
class Statements : public script::Observer {
 public:
  void OnDirective(const script::Location& location, std::string_view text) override {
    output_->OnDirective(location, text);
  }
  void OnCall(const script::PlayedCall& played) override { output_->OnCall(played); }
  void OnMistake(const script::Location& location, std::string_view message) override {
    output_->OnMistake(location, message);
  }

  std::string text() const { return out_.str(); }

 private:
  std::ostringstream out_;
  std::unique_ptr<script::Output> output_ = script::MakeTextOutput(Detail::kFull, out_, out_);
};

void CheckErrors(const Printed& printed) {
  RequirePrintable(printed.errors);
  for (const std::string_view line : Split(printed.errors, '\n')) {
    Require(line.starts_with("<script>:") || line.starts_with("  "),
            "this is neither a message with its place nor a note: {}", line);
  }
  Require(printed.tally.mistakes == 0 || printed.errors.find(": error: ") != std::string::npos,
          "a mistake was counted, but not reported");
}

void CheckReplay(const Printed& printed) {
  std::string statements;
  for (const std::string_view line : Split(printed.out, '\n')) {
    if (line.starts_with("//")) {
      RequirePrintable(line);
    } else {
      statements.append(line).push_back('\n');
    }
  }
  Statements again;
  const Tally replay = Play(printed.out, again);
  Require(replay.passed() && again.text() == statements,
          "the output does not play back as itself:\n{:.4000}\nbecame:\n{:.4000}", statements,
          again.text());
}

void CheckJson(const Printed& json, const Printed& text) {
  Require(json.errors == text.errors, "with JSON the messages are:\n{}\nand not:\n{}", json.errors,
          text.errors);
  nlohmann::json record;
  int64_t calls = 0;
  int64_t mismatches = 0;
  for (const std::string_view line : Split(json.out, '\n')) {
    record = nlohmann::json::parse(line, nullptr, /*allow_exceptions=*/false);
    Require(record.contains("type"), "this is not a JSON object with a type: {}", line);
    if (record["type"] != "call") continue;
    ++calls;
    if (record["mismatch"].is_string()) ++mismatches;
  }
  const Tally& tally = text.tally;
  Require(calls == tally.calls && mismatches == tally.mismatches,
          "JSON has {} calls and {} mismatches, but text has {} and {}", calls, mismatches,
          tally.calls, tally.mismatches);
  Require(record["type"] == "summary" && record["calls"] == tally.calls &&
              record["answers"] == tally.answers && record["mistakes"] == tally.mistakes,
          "the last record is not the summary of the run: {}", record.dump());
}

void Check(std::string_view input) {
  if (HasLargeBlob(input)) return;
  const Printed text = Print(input, script::MakeTextOutput);
  CheckErrors(text);
  CheckReplay(text);
  CheckJson(Print(input, script::MakeJsonOutput), text);
}

}  // namespace
}  // namespace texgate::fuzz

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  texgate::fuzz::Check(texgate::fuzz::AsText(data, size));
  return 0;
}
