#include "tools/sequence/sequence.h"

#include <algorithm>
#include <optional>

#include "tools/script/arguments.h"
#include "tools/script/call_player.h"
#include "tools/script/directives.h"
#include "tools/script/signature.h"

namespace texgate::sequence {
namespace {

class SequenceReader {
 public:
  // False if the line cannot be read.
  bool Read(std::string_view line) {
    const script::LineKind kind = script::Classify(line);
    if (kind == script::LineKind::kBlank) return true;
    if (kind == script::LineKind::kCall) return ReadCall(line);
    starts_anew_ = true;
    script::Directive directive;
    return !script::ApplyDirective(script::SplitDirective(line), profile_, directive);
  }

  std::vector<Sequence> Finish() { return std::move(sequences_); }

 private:
  bool ReadCall(std::string_view line) {
    if (!profile_ || script::ParseCall(line, call_)) return false;
    const script::Signature* signature = script::FindSignature(call_.name);
    if (signature == nullptr || binder_.Bind(*signature, call_, names_)) return false;
    if (script::Stage::ObjectionTo(*signature->call, binder_.arguments())) return false;
    if (std::exchange(starts_anew_, false)) sequences_.push_back({*profile_});
    sequences_.back().steps.emplace_back(*signature->call, binder_.arguments());
    return true;
  }

  std::optional<Profile> profile_;
  bool starts_anew_ = true;
  script::CallLine call_;
  script::ArgumentBinder binder_;
  script::ObjectNames names_;
  std::vector<Sequence> sequences_;
};

// The kind of object, if the call is a Gen*.
std::optional<ObjectKind> GeneratedBy(const Call& call) {
  if (call.parameter_count != 2 || call.parameters()[1].passing != Passing::kOut) return {};
  return KindNamedBy(call.parameters()[1].meaning);
}

std::vector<GLuint> GeneratedNames(const Step& step) {
  std::vector<GLuint> names;
  for (const script::Number& number : step.Elements(1))
    names.push_back(static_cast<GLuint>(number.integer));
  return names;
}

}  // namespace

std::string Sequence::ToScript() const {
  std::string script;
  for (const std::string& line : script::DirectivesFor(profile)) (script += line) += '\n';
  for (const Step& step : steps) {
    step.AppendTo(script);
    script += '\n';
  }
  return script;
}

std::vector<Sequence> ReadSequences(std::string_view script) {
  SequenceReader reader;
  while (!script.empty()) {
    const std::string_view line = script.substr(0, script.find('\n'));
    script.remove_prefix(std::min(script.size(), line.size() + 1));
    if (!reader.Read(line.ends_with('\r') ? line.substr(0, line.size() - 1) : line)) break;
  }
  return reader.Finish();
}

bool IsPlayable(const State& state, const Step& step, const Finding& finding) {
  if (script::IsMistake(state, finding.verdict)) return false;
  const std::optional<ObjectKind> kind = GeneratedBy(*step.call);
  if (!kind || finding.refused) return true;
  const std::vector<GLuint> names = GeneratedNames(step);
  if (static_cast<int64_t>(names.size()) != step.values[0].integer) return false;
  return std::none_of(names.begin(), names.end(), [&](GLuint name) {
    return name == 0 || state.NameInUse({*kind, name}) ||
           std::count(names.begin(), names.end(), name) > 1;
  });
}

int64_t Play(script::Stage& stage, const BoundStep& bound) {
  const Step& step = bound.step();
  if (GeneratedBy(*step.call)) stage.context().ProposeNames(GeneratedNames(step));
  return stage.Make(*step.call, bound.arguments());
}

}  // namespace texgate::sequence
