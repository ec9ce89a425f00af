#include "tools/allowed/errors.h"

#include <algorithm>
#include <variant>

#include "formats/read_table.h"
#include "formats/token_name.h"
#include "tools/allowed/broken_rules.h"
#include "tools/allowed/latitude.h"
#include "validation/framebuffer_completeness.h"
#include "validation/reading.h"
#include "validation/rules.h"

namespace texgate::allowed {
namespace {

struct Question {
  int64_t Get(std::string_view parameter, int64_t otherwise = 0) const {
    const std::optional<size_t> index = call.FindParameter(parameter);
    return index ? std::get<int64_t>(arguments[*index]) : otherwise;
  }
  GLenum Token(std::string_view parameter) const { return static_cast<GLenum>(Get(parameter)); }

  const State& state;
  const Call& call;
  Arguments arguments;
  Verdict refusal;
};

bool ReadsPixels(const Call& call) {
  return call.name.starts_with("glRead") && call.FindParameter("type");
}

// A driver keeps far more state than texgate, and texgate cannot tell its names from nonsense.
bool MayBeTheHostsState(const Question& asked) {
  if (!asked.refusal.Is(rules::kStateVariableInvalid) || asked.refusal.unmet() != nullptr)
    return false;
  const auto token = static_cast<GLenum>(std::get<int64_t>(asked.arguments.front()));
  return TokenName(token).starts_with("GL_") && FindPixelFormat(token) == nullptr &&
         FindPixelType(token) == nullptr && !Format::Sized(token);
}

// ES 3.0 section 4.3.2: the second pair that ReadPixels takes is the driver's.
void AddReadPair(const Question& asked, Choices& choices, Tokens& errors) {
  if (!ReadsPixels(asked.call) || CheckReadable(asked.state)) return;
  const Capabilities& caps = asked.state.caps;
  const PixelFormat pixels = {asked.Token("format"), asked.Token("type")};
  const Format source = asked.state.read_framebuffer->read_color()->image().format;
  if (std::any_of(kReadPairs.begin(), kReadPairs.end(), [&](const ReadPair& pair) {
        return pair.pixels == pixels && pair.AppliesTo(*source) && caps.Has(pair.when);
      })) {
    return;
  }
  const bool is_ours = pixels == caps.OwnReadPair(source);
  const std::optional<PixelFormat> theirs = choices.ReadPair();
  if (is_ours && theirs != pixels) {
    errors.Add(GL_INVALID_OPERATION);
    if (!caps.Has(kEs30)) errors.Add(GL_INVALID_ENUM);
  } else if (!is_ours && theirs.value_or(pixels) == pixels && asked.Get("width") >= 0 &&
             asked.Get("height") >= 0) {
    errors.Add(GL_NO_ERROR);
  }
}

// ES 3.2 section 20.3.1: each format has sample counts of the driver's choosing.
void AddSampleCounts(const Question& asked, Choices& choices, Tokens& errors) {
  const int64_t samples = asked.Get("samples");
  if (samples <= 0 || !asked.call.FindParameter("internalformat")) return;
  if (asked.refusal && !asked.refusal.Is(rules::kTooManySamples)) return;
  const std::optional<int> most =
      choices.MostSamples(asked.Token("target"), asked.Token("internalformat"));
  if (!most || samples > *most) errors.Add(GL_INVALID_OPERATION);
  if (!most || samples <= *most) errors.Add(GL_NO_ERROR);
}

// The framebuffer that the call reads or draws to, of those that are incomplete.
bool UsesIncompleteFramebuffer(const Question& asked) {
  const std::string_view name = asked.call.name;
  const bool blits = name == "glBlitFramebuffer";
  const bool reads = blits || ReadsPixels(asked.call) || name.starts_with("glCopyTex");
  const bool draws = blits || name == "glClear" || name.starts_with("glClearBuffer") ||
                     name.starts_with("glDrawArrays") || asked.call.FindParameter("indices");
  return (reads && CheckFramebufferComplete(asked.state, GL_READ_FRAMEBUFFER)) ||
         (draws && CheckFramebufferComplete(asked.state, GL_DRAW_FRAMEBUFFER));
}

// ES 3.2 section 2.3.1: of several errors that apply, any one may be raised.
void AddOtherErrors(const Question& asked, Tokens& errors) {
  const BrokenRules broken = FindBrokenRules(asked.state, asked.call, asked.arguments);
  for (const Rule* rule : broken.rules) {
    errors.Add(rule->outcome.error);
    AddOverlaps(asked.state, asked.call, *rule, errors);
  }
  if (broken.may_hide_enum) errors.Add(GL_INVALID_ENUM);
  if (broken.may_hide_more) {
    errors.Add(GL_INVALID_VALUE);
    errors.Add(GL_INVALID_OPERATION);
  }
  if (UsesIncompleteFramebuffer(asked)) errors.Add(GL_INVALID_FRAMEBUFFER_OPERATION);
}

void AddChoices(const Question& asked, const Finding& finding, Choices& choices, Tokens& errors) {
  AddReadings(asked.state, asked.call, asked.arguments, finding, errors);
  if (MayBeTheHostsState(asked)) {
    errors.Add(GL_NO_ERROR);
    if (asked.call.FindParameter("index")) errors.Add(GL_INVALID_VALUE);
  }
  AddReadPair(asked, choices, errors);
  AddSampleCounts(asked, choices, errors);
}

}  // namespace

Tokens Errors(const State& state, const Call& call, Arguments arguments, Choices& choices) {
  const Finding finding = call.judge(state, arguments);
  const Question asked = {state, call, arguments, finding.refused ? finding.verdict : Verdict()};
  Tokens errors;
  errors.Add(finding.refused ? finding.verdict.rule().outcome.error : GL_NO_ERROR);
  if (finding.refused) AddOtherErrors(asked, errors);
  AddChoices(asked, finding, choices, errors);
  return errors;
}

bool MaySucceed(const Report& refusal, Choices& choices) {
  Tokens errors;
  AddChoices({refusal.state, refusal.call, refusal.arguments, refusal.finding.verdict},
             refusal.finding, choices, errors);
  return errors.Has(GL_NO_ERROR);
}

}  // namespace texgate::allowed
