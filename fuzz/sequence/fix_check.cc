#include "fuzz/sequence/fix_check.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <vector>

#include "tools/script/limits.h"
#include "validation/rules.h"

namespace texgate::fuzz {
namespace {

using sequence::BoundStep;
using sequence::Sequence;
using sequence::Step;

void ChangeDevice(const Fix& fix, Profile& profile) {
  for (const ApiInfo& info : kApis) {
    if (info.name == fix.api) profile.set_api(info.api);
  }
  for (const ExtensionInfo& info : kExtensions) {
    if (std::count(fix.extensions.begin(), fix.extensions.end(), info.name) != 0)
      profile.AddExtension(info.id);
  }
}

// A line with megabytes of pixels would take as long as thousands of sequences.
bool HasLargeBlob(const std::string& line) {
  constexpr std::string_view kBlob = "blob(";
  const size_t at = line.rfind(kBlob);
  if (at == std::string::npos) return false;
  const int64_t bytes = std::strtoll(&line[at + kBlob.size()], nullptr, 10);
  return bytes > 1 << 20 && bytes <= script::kMaxBlobBytes;
}

std::vector<Step> ReadSteps(const Fix& fix) {
  std::string script = "@api es2.0\n";  // Calls read alike in every API.
  for (const std::string& line : fix.calls) (script += line) += '\n';
  std::vector<Sequence> read = sequence::ReadSequences(script);
  return read.empty() ? std::vector<Step>() : std::move(read.front().steps);
}

// A draw that is no longer refused may still sample a texture that the script left incomplete.
bool IsTolerable(const Finding& remaining, const Finding& original) {
  return original.refused && remaining.verdict.rule().outcome.subject != Outcome::Subject::kCall;
}

}  // namespace

std::string WhyFixFails(const Testbed& testbed, Sequence history, const Finding& finding,
                        const Fix& fix) {
  if (std::any_of(fix.calls.begin(), fix.calls.end(), HasLargeBlob)) return {};
  const std::vector<Step> steps = ReadSteps(fix);
  if (steps.empty() || steps.size() != fix.calls.size()) return "its calls cannot be read";
  ChangeDevice(fix, history.profile);

  // Only a fix for a lack of memory promises that there is enough.
  const bool needs_memory = finding.verdict.Is(rules::kOutOfMemory);
  const std::unique_ptr<script::Stage> stage = script::Stage::Create(
      history.profile, needs_memory ? testbed.MakeBackend() : testbed.MakeTwin());
  Finding heard;
  stage->SetListener([&](const Report& report) { heard = report.finding; });
  const auto play = [&](const Step& step) {
    heard = {};
    sequence::Play(*stage, BoundStep(step));
  };
  for (const Step& step : history.steps) {
    play(step);
    if (heard.refused) return {};
  }
  for (const Step& step : steps) {
    play(step);
    const bool last = &step == &steps.back();
    if (heard.refused || (heard.verdict && last && !IsTolerable(heard, finding)))
      return fmt::format("{} breaks {}", step.ToScript(), heard.verdict.rule().name);
  }
  return {};
}

}  // namespace texgate::fuzz
