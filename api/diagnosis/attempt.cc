#include "api/diagnosis/attempt.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "api/context.h"
#include "api/diagnosis/subject.h"
#include "api/diagnosis/wording.h"
#include "backends/null/null_backend.h"
#include "core/state_copy.h"
#include "validation/rules.h"

namespace texgate::diagnosis {
namespace {

// The null backend's buffers are real, and whether a fix is offered must not depend on the machine.
constexpr int64_t kLargestBuffer = int64_t{1} << 30;
// To pass more would be no help, and no script could.
constexpr int64_t kMostClientBytes = int64_t{1} << 28;

// A Gen* step returns the very name that it shows.
void ProposeOwnNames(Context& context, const HeldCall& step) {
  const std::span parameters = step.call().parameters();
  if (parameters.empty() || parameters.back().passing != Passing::kOut ||
      !KindNamedBy(parameters.back().meaning))
    return;
  const auto name = static_cast<GLuint>(step.Values(parameters.size() - 1).front());
  context.ProposeNames({&name, 1});
}

int PixelBytes(const HeldCall& call) {
  return BytesPerPixel({call.Token("format"), call.Token("type")});
}

}  // namespace

Attempt::Attempt(const Report& report)
    : report_(&report),
      call_(report),
      finding_(report.finding),
      must_be_quiet_(!report.finding.refused) {}

bool Attempt::solved() const {
  if (!finding_.verdict) return true;
  // A call whose result is undefined is no better than one that is refused.
  return !must_be_quiet_ && !finding_.refused &&
         finding_.verdict.rule().outcome.subject != Outcome::Subject::kCall;
}

State Attempt::CopyState() const { return CopyWhatIsInUse(state(), call_.Objects()); }

std::optional<Attempt> Attempt::Extend(const Proposal& proposal) const {
  Attempt next = *this;
  ++next.changes_;
  if (!proposal.text.empty()) next.texts_.push_back(proposal.text);
  if (!proposal.steps.empty() || proposal.requirement != Requirement()) {
    State changed = CopyState();
    next.Meet(proposal.requirement, changed);
    if (!next.Play(proposal.steps, changed)) return std::nullopt;
    next.copy_ = std::make_shared<const State>(std::move(changed));
  }
  if (proposal.replacement) {
    next.call_ = *proposal.replacement;
    next.edits_.clear();
    next.must_be_quiet_ = true;
  }
  for (const Edit& edit : proposal.edits) {
    if (edit.part == Edit::Part::kBytes && edit.value > kMostClientBytes) return std::nullopt;
    next.call_.Apply(edit);
    std::erase_if(next.edits_, [&](const Edit& old) {
      return old.parameter == edit.parameter && old.element == edit.element;
    });
    if (proposal.text.empty()) next.edits_.push_back(edit);
  }
  // A copy lacks the objects that were not in use, and would take their names for free ones.
  for (const ObjectName object : next.call_.Objects()) {
    if (report_->state.NameInUse(object) && !next.state().NameInUse(object)) return std::nullopt;
  }
  next.finding_ = next.Judge();
  return next;
}

void Attempt::Meet(const Requirement& requirement, State& state) {
  if (requirement == Requirement()) return;
  Profile profile = state.caps.profile();
  if (requirement.api) {
    api_ = requirement.api;
    profile.set_api(*api_);
  }
  for (const Extension extension : requirement.extensions) {
    if (!profile.extensions().Has(extension)) lacking_.push_back(extension);
    profile.AddExtension(extension);
  }
  state.caps.Replace(profile);
  if (!state.caps.webgl()) return;
  for (const Extension extension : requirement.extensions) {
    state.caps.Enable(extension);
    lines_.push_back(fmt::format("tgEnableExtension(\"{}\")", Info(extension).name));
  }
}

bool Attempt::Play(const Steps& steps, State& state) {
  Context context(std::move(state), MakeNullBackend());
  for (const HeldCall& step : steps) {
    if (step.call().name == "glBufferData" && step.Value("size") > kLargestBuffer) return false;
    lines_.push_back(step.ToScript());
    ProposeOwnNames(context, step);
    step.call().invoke(context, step.arguments());
    if (context.TakeError() != GL_NO_ERROR) return false;
  }
  state = std::move(context.state());
  return true;
}

Finding Attempt::Judge() const {
  const Finding finding = call_.call().judge(state(), call_.arguments());
  const Verdict& original = report_->finding.verdict;
  if (finding.refused || !original.Is(rules::kOutOfMemory)) return finding;
  // No rule can tell whether memory will do, so the call is made on a backend with as little.
  const int64_t available = std::get<int64_t>(original.operands()[1]);
  Context context(CopyState(), MakeNullBackend(available));
  HeldCall made = call_;
  made.DropRawMemory();
  made.call().invoke(context, made.arguments());
  return context.TakeError() == GL_NO_ERROR ? finding : report_->finding;
}

std::string Attempt::DescribeEdit(const Edit& edit) const {
  const Parameter& parameter = call_.call().parameters()[edit.parameter];
  if (edit.part == Edit::Part::kBytes) {
    return fmt::format("{} {} bytes as {}", parameter.passing == Passing::kOut ? "room for" : "all",
                       edit.value, parameter.name);
  }
  const std::string value = call_.Spell(edit.parameter, edit.value);
  if (edit.part == Edit::Part::kElement)
    return fmt::format("{} as {}[{}]", value, parameter.name, edit.element);
  const bool is_null = parameter.passing != Passing::kValue && edit.value == 0;
  return fmt::format("{} as {}", is_null ? "NULL" : value, parameter.name);
}

Fix Attempt::ToFix() const {
  Fix fix;
  std::vector<std::string> parts = texts_;
  if (!edits_.empty()) {
    std::vector<std::string> changes;
    changes.reserve(edits_.size());
    for (const Edit& edit : edits_) changes.push_back(DescribeEdit(edit));
    parts.push_back("pass " + Enumerate(changes, "and"));
    const HeldCall original(*report_);
    const std::optional<Transfer> transfer = TransferOf(call_);
    if (transfer && transfer->direction == Direction::kUnpack && original.Value("pixels") != 0 &&
        PixelBytes(original) != 0 && PixelBytes(original) != PixelBytes(call_)) {
      parts.back() += ", with the data converted to match";
    }
  }
  fix.text = fmt::format("{}", fmt::join(parts, ", and "));
  if (api_) fix.api = Info(*api_).name;
  for (const Extension extension : lacking_) fix.extensions.push_back(Info(extension).name);
  fix.calls = lines_;
  fix.calls.push_back(call_.ToScript());
  return fix;
}

}  // namespace texgate::diagnosis
