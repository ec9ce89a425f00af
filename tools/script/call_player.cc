#include "tools/script/call_player.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>
#include <variant>

#include "api/diagnosis/diagnostic.h"
#include "core/pixel_store.h"
#include "tools/script/limits.h"
#include "validation/rules.h"

namespace texgate::script {
namespace {

Problem AsProblem(const Report& report, const CallLine& line) {
  const Diagnostic diagnostic = Explain(report);
  Problem problem = {line.name, diagnostic.message};
  for (const std::string& note : diagnostic.notes) problem.message += "\n  " + note;
  for (size_t i = 0; i < line.arguments.size(); ++i) {
    if (std::holds_alternative<Pointer>(report.arguments[i]))
      problem.where = line.arguments[i].text;
  }
  return problem;
}

}  // namespace

bool IsMistake(const State& state, const Verdict& verdict) {
  return (verdict.Is(rules::kClientMemoryTooShort) || verdict.Is(rules::kOffsetWithoutBuffer)) &&
         !state.caps.webgl();
}

void CallPlayer::SetStage(std::unique_ptr<Stage> stage, Context::Listener listener) {
  stage_ = std::move(stage);
  listener_ = std::move(listener);
  names_ = {};
  if (stage_) stage_->SetListener([this](const Report& report) { Hear(report); }, DebugText);
}

Failure CallPlayer::Play(const Signature& signature, const CallLine& line) {
  if (Failure failure = binder_.Bind(signature, line, names_)) return failure;
  if (Objection objection = Stage::ObjectionTo(*signature.call, arguments()))
    return Problem{line.name, std::move(*objection)};
  const std::optional<size_t> output = signature.output;
  if (output && signature.generates) {
    if (Failure failure = ProposeNames(*signature.generates, *output, line)) return failure;
  }

  line_ = &line;
  refused_ = false;
  const int64_t result = stage_->Make(*signature.call, arguments());
  line_ = nullptr;

  if (signature.generates) {
    names_.Confirm(stage_->state());
    context()->ProposeNames({});
  } else if (signature.is_query()) {
    if (signature.call->result) {
      answer_.SetResult(result, *signature.call->result);
    } else if (output) {
      ReadOutput(*signature.call, *output, line);
    }
    for (Number& value : answer_.values) value = names_.ToScript(answer_.meaning, value);
  }
  return std::exchange(mistake_, std::nullopt);
}

Failure CallPlayer::ProposeNames(ObjectKind kind, size_t output, const CallLine& line) {
  const int64_t wanted = std::get<int64_t>(arguments().front());
  const int64_t room = std::get<Pointer>(arguments()[output]).room() / int64_t{sizeof(GLuint)};
  if (wanted <= 0 || wanted > room) return std::nullopt;  // The call will generate none.
  const auto count = static_cast<size_t>(wanted);
  if (count > kMaxGeneratedNames) {
    return Problem{line.arguments.front().text,
                   fmt::format("a script can generate at most {} names in one call, not {}",
                               kMaxGeneratedNames, count)};
  }
  numbers_.clear();
  if (const Value& list = line.arguments[output]; list.kind == Value::Kind::kList) {
    for (const Term& term : line.TermsOf(list).first(count)) {
      numbers_.push_back(static_cast<GLuint>(term.number.integer));
    }
  }
  context()->ProposeNames(names_.Propose(stage_->state(), kind, numbers_, count));
  return std::nullopt;
}

void CallPlayer::Hear(const Report& report) {
  if (line_ == nullptr) return;  // An observer's own call.
  refused_ = refused_ || report.finding.refused;
  if (IsMistake(report.state, report.finding.verdict)) {
    mistake_ = AsProblem(report, *line_);
  } else {
    listener_(report);
  }
}

void CallPlayer::ReadOutput(const Call& call, size_t output, const CallLine& line) {
  const auto& pointer = std::get<Pointer>(arguments()[output]);
  const auto* memory = static_cast<const std::byte*>(pointer.address);
  Written written = binder_.written();
  if (call.parameters()[output].meaning != Meaning::kPixels) {
    answer_.SetOutput(memory, written, binder_.TypeOf(output), SIZE_MAX);
    return;
  }

  const Buffer* buffer = stage_->state().PixelBuffer(Direction::kPack);
  if (buffer != nullptr && buffer->storage) memory = buffer->storage->data();
  size_t most = kMaxPrintedPixelValues;
  for (const Value& expected : line.answers) most = std::max(most, expected.term_count);
  answer_.SetOutput(memory, written, binder_.TypeOf(output), most);
  answer_.shown = buffer == nullptr && answer_.count <= kMaxPrintedPixelValues;
}

}  // namespace texgate::script
