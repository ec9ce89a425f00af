#include "tools/compare/comparison.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "api/diagnosis/wording.h"
#include "formats/token_name.h"
#include "tools/allowed/broken_rules.h"
#include "tools/allowed/statuses.h"
#include "tools/compare/step_of.h"
#include "tools/compare/values.h"
#include "tools/driver/foreign_extensions.h"
#include "tools/sequence/memory.h"
#include "validation/framebuffer_completeness.h"
#include "validation/rules.h"

namespace texgate::compare {
namespace {

using allowed::ErrorName;
using child::GlReply;
using sequence::BoundStep;
using sequence::Step;

Difference AmongTokens(const Step& step, const char* rule, Check::Of of,
                       const allowed::Tokens& tokens, GLenum found) {
  Difference difference = {step, rule, ErrorName(found), "", ErrorName(found)};
  difference.check.of = of;
  for (const GLenum token : tokens) {
    difference.expected += (difference.expected.empty() ? "" : " or ") + ErrorName(token);
    difference.check.allowed.push_back({static_cast<double>(token), static_cast<double>(token)});
  }
  return difference;
}

}  // namespace

bool OnlyAsks(const Call& call) {
  return call.name.starts_with("glGet") || call.name.starts_with("glIs") ||
         call.name == "glCheckFramebufferStatus" ||
         (call.name.starts_with("glRead") && call.FindParameter("pixels"));
}

Comparison::Comparison(child::ChildDriver& driver, driver::DriverProfile described)
    : driver_(driver),
      described_(std::move(described)),
      model_(described_.profile),
      translator_(driver),
      sequence_{described_.profile} {}

std::optional<GLint> Comparison::Ask(Step query) {
  if (!state().Has(*query.call->when)) return std::nullopt;
  GLint value = 0;
  query.values.back() = {.integer = sizeof(value), .client = true};
  const GlReply reply = translator_.Play(state(), query);
  if (reply.output.size() != sizeof(value) || reply.error != GL_NO_ERROR) return std::nullopt;
  std::memcpy(&value, reply.output.data(), sizeof(value));
  return value;
}

std::optional<PixelFormat> Comparison::ReadPair() {
  const std::optional<GLint> format =
      Ask(StepOf("glGetIntegerv", {GL_IMPLEMENTATION_COLOR_READ_FORMAT}));
  const std::optional<GLint> type =
      Ask(StepOf("glGetIntegerv", {GL_IMPLEMENTATION_COLOR_READ_TYPE}));
  if (!format || !type) return std::nullopt;
  return PixelFormat{static_cast<GLenum>(*format), static_cast<GLenum>(*type)};
}

std::optional<int> Comparison::MostSamples(GLenum target, GLenum internalformat) {
  const auto ask = [&](GLenum pname) {
    return Ask(StepOf("glGetInternalformativ", {target, internalformat, pname, 1}));
  };
  if (!state().Has(kEs30)) return state().caps.limits().samples;
  return ask(GL_NUM_SAMPLE_COUNTS) == 0 ? 0 : ask(GL_SAMPLES);
}

Difference Comparison::Explained(Difference difference, const Verdict& verdict,
                                 const char* otherwise) const {
  const Api api = state().caps.api();
  if (verdict) difference.rule = verdict.rule().name;
  difference.reason = verdict ? diagnosis::Message(verdict) : otherwise;
  difference.spec = verdict ? diagnosis::Citation(verdict.rule().sections, api)
                            : CitationOf(*difference.step.call, api);
  return difference;
}

Difference Comparison::Death(const Step& step, const Finding& finding, GlReply::Fate fate) {
  parted_ = dead_ = true;
  const GLenum error = finding.refused ? finding.verdict.rule().outcome.error : GL_NO_ERROR;
  Difference difference =
      Explained({step, "", "", ErrorName(error), "that the driver " + driver_.death()},
                finding.refused ? finding.verdict : Verdict(), "the call is valid");
  difference.variant =
      std::exchange(difference.rule, fate == GlReply::Fate::kHung ? "hang" : "crash");
  return difference;
}

std::optional<Difference> Comparison::CompareStatus(const Step& step, GLenum found) const {
  const allowed::Tokens statuses = allowed::Statuses(state(), step.Token("target"));
  if (statuses.Has(found)) return std::nullopt;
  return Explained(AmongTokens(step, "framebuffer-complete", Check::Of::kResult, statuses, found),
                   CheckFramebufferComplete(state(), step.Token("target")),
                   "the framebuffer is complete");
}

// Every call that uses such a framebuffer would differ, for one cause.
bool Comparison::FramebuffersDisagree(std::optional<Difference>& difference) {
  for (const GLenum target : {GLenum{GL_FRAMEBUFFER}, GLenum{GL_READ_FRAMEBUFFER}}) {
    if (target != GL_FRAMEBUFFER && !state().Has(kEs30)) continue;
    const Step query = StepOf("glCheckFramebufferStatus", {target});
    const GlReply reply = translator_.Play(state(), query);
    const auto status = static_cast<GLenum>(reply.result);
    const bool complete = !CheckFramebufferComplete(state(), target);
    if (!reply.returned() || complete == (status == GL_FRAMEBUFFER_COMPLETE)) continue;
    difference = CompareStatus(query, status);
    return true;
  }
  return false;
}

std::optional<Difference> Comparison::CompareErrors(const BoundStep& bound, const Finding& finding,
                                                    GLenum found) {
  const Step& step = bound.step();
  const Verdict refusal = finding.refused ? finding.verdict : Verdict();
  const bool of_framebuffer =
      found == GL_INVALID_FRAMEBUFFER_OPERATION || step.call->name.starts_with("glGet") ||
      (refusal && refusal.rule().outcome.subject == Outcome::Subject::kFramebuffer);
  if (std::optional<Difference> status; of_framebuffer && FramebuffersDisagree(status))
    return status;
  if (refusal && driver::MayBeLiftedBy(refusal, described_.other_extensions)) return std::nullopt;
  const allowed::Tokens errors = allowed::Errors(state(), *step.call, bound.arguments(), *this);
  if (errors.Has(found)) return std::nullopt;
  return Explained(AmongTokens(step, "valid-call-refused", Check::Of::kError, errors, found),
                   refusal, "the call breaks no rule");
}

std::optional<Difference> Comparison::CompareBooleans(const Step& step, const Finding& finding,
                                                      bool expected, bool found) {
  if (expected == found) return std::nullopt;
  const bool draws = step.call->name == "tgIsTextureComplete";
  if (draws && expected && !model_.ShowsCompleteness(step.Token("target"))) return std::nullopt;
  const auto range = expected ? allowed::Interval{1, UINT8_MAX} : allowed::Interval{0, 0};
  return Explained({.step = step,
                    .rule = draws ? "texture-complete" : "query-value",
                    .variant = draws ? KindOfLookup(state(), step.Token("target")) : "",
                    .expected = expected ? "GL_TRUE" : "GL_FALSE",
                    .found = expected ? "GL_FALSE" : "GL_TRUE",
                    .check = {draws ? Check::Of::kOutput : Check::Of::kResult, {range}}},
                   finding.verdict,
                   draws ? "the texture is complete" : "earlier calls decide the answer");
}

std::optional<Difference> Comparison::CompareAnswers(const BoundStep& bound, const Finding& finding,
                                                     int64_t result, const GlReply& reply) {
  const Step& step = bound.step();
  const Call& call = *step.call;
  if (call.name == "glCheckFramebufferStatus")
    return CompareStatus(step, static_cast<GLenum>(reply.result));
  if (call.result == Meaning::kBoolean)
    return CompareBooleans(step, finding, result != 0, reply.result != 0);
  std::optional<Difference> difference;
  const std::optional<SlackBackend::Reading> reading = model_.backend().TakeReading();
  if (step.values.empty() || std::ssize(reply.output) != step.values.back().integer)
    return std::nullopt;
  if (reading) {
    difference = ComparePixels(bound, reply.output, *reading);
  } else if (call.name.starts_with("glGet")) {
    difference =
        CompareState(bound, reply.output, allowed::LeewayOf(state(), call, bound.arguments()),
                     translator_.names());
  }
  if (!difference) return std::nullopt;
  return Explained(std::move(*difference), {}, "earlier calls decide the answer");
}

std::optional<Difference> Comparison::Compare(const Step& step, const Finding& finding,
                                              bool& taken_alike) {
  const GlReply reply = translator_.Play(state(), step);
  if (reply.fate == GlReply::Fate::kMissing) return std::nullopt;
  if (!reply.returned()) return Death(step, finding, reply.fate);
  // Any call may run out of memory, and the state is then undefined.
  if (reply.error == GL_OUT_OF_MEMORY) {
    parted_ = true;
    return std::nullopt;
  }
  const BoundStep bound(step);
  const bool driver_refuses = reply.error != GL_NO_ERROR;
  taken_alike = finding.refused == driver_refuses;
  if (finding.refused && !driver_refuses) {
    parted_ = !OnlyAsks(*step.call);
    model_.backend().DistrustBuffers();
  }
  if (finding.refused || driver_refuses) {
    if (finding.refused && finding.verdict.rule().outcome.error == reply.error) return std::nullopt;
    return CompareErrors(bound, finding, reply.error);
  }
  const Model::Outcome outcome = model_.Make(bound);
  parted_ = outcome.error != GL_NO_ERROR;
  return parted_ ? std::nullopt : CompareAnswers(bound, finding, outcome.result, reply);
}

std::optional<Reproducer> Comparison::PlayAsItIs(const Step& step) {
  const Finding finding = sequence::Judge(state(), step);
  if (parted_ || step.call->name == "glGetError" || !sequence::IsPlayable(state(), step, finding) ||
      translate::ObstacleTo(state(), step, finding.refused) != nullptr) {
    return std::nullopt;
  }
  bool taken_alike = false;
  std::optional<Difference> difference = Compare(step, finding, taken_alike);
  if (difference && finding.verdict &&
      (difference->found == ErrorName(GL_NO_ERROR) ||
       finding.verdict.Is(rules::kTextureNotFilterable)))
    difference->instance = InstanceOf(step, finding.verdict);
  if (difference) return Reproducer{sequence_, std::move(*difference)};
  if (taken_alike) sequence_.steps.push_back(step);
  return std::nullopt;
}

// A wrong error may have nothing to do with the rule that texgate names: the driver may give it
// with that fault mended too. The mended call then says what is wrong.
Reproducer Comparison::WithFewestFaults(Reproducer found) {
  const Step original = found.difference.step;
  const BoundStep bound(original);
  sequence::Random random(0);
  for (const std::vector<Argument>& arguments :
       allowed::FindBrokenRules(state(), *original.call, bound.arguments()).mendings) {
    Step mended(*original.call, arguments);
    if (!sequence::FitMemory(state(), random, mended)) break;
    std::optional<Reproducer> simpler = PlayAsItIs(mended);
    if (!simpler || (simpler->difference.found != found.difference.found && !dead_)) break;
    found = std::move(*simpler);
  }
  return found;
}

std::optional<Reproducer> Comparison::Play(const Step& step) {
  std::optional<Reproducer> found = PlayAsItIs(step);
  if (!found || parted_ || found->difference.check.of != Check::Of::kError ||
      found->difference.found == ErrorName(GL_NO_ERROR))
    return found;
  return WithFewestFaults(std::move(*found));
}

std::optional<Reproducer> Comparison::Finish() {
  if (dead_) return std::nullopt;
  const GlReply::Fate fate = driver_.Close();
  // After a call that the driver should have refused, its state is not one that texgate knows.
  if (fate == GlReply::Fate::kReturned || parted_) return std::nullopt;
  Difference difference = Death(StepOf("glGetError", {}), {}, fate);
  difference.variant = "at the end";
  difference.reason = "the driver fails as it finishes these calls and destroys the context";
  return Reproducer{sequence_, std::move(difference)};
}

}  // namespace texgate::compare
