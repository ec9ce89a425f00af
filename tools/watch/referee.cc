#include "tools/watch/referee.h"

#include <fmt/format.h>

#include <string>
#include <vector>

#include "tools/allowed/statuses.h"

namespace texgate::watch {
namespace {

using allowed::ErrorName;
using audit::Made;
using Outcome = audit::Ruling::Outcome;

constexpr std::string_view kErrorRule = "driver-error";
constexpr std::string_view kStatusRule = "driver-status";

}  // namespace

void Referee::Judge(const Made& made, const audit::Place& place, std::string_view name,
                    Answer answer) {
  const audit::Ruling ruling = mirror_.Judge(made);
  const audit::Sighting sighting = {mirror_, place, name, made, ruling.faults};
  const bool refused = ruling.outcome == Outcome::kRefused;
  const bool is_a_failure = answer.error == GL_OUT_OF_MEMORY || answer.error == GL_CONTEXT_LOST;
  if (ruling.outcome != Outcome::kUnknown && !is_a_failure && !mirror_.HasDoubts(made)) {
    if (answer.error != ruling.error()) {
      const allowed::Tokens errors = AllowedErrors(made);
      if (!errors.Has(answer.error)) Report(sighting, kErrorRule, answer.error, errors);
    } else if (!refused && made.call.name == "glCheckFramebufferStatus") {
      const allowed::Tokens statuses = allowed::Statuses(mirror_.state(), made.Token("target"));
      const auto status = static_cast<GLenum>(answer.result);
      if (!statuses.Has(status)) Report(sighting, kStatusRule, status, statuses);
    }
  }
  // One fault of the driver's is not to be found again in all that follows from it.
  const bool accepted = answer.error == GL_NO_ERROR;
  if (is_a_failure || (accepted && ruling.outcome != Outcome::kValid)) {
    mirror_.Commit(made, place, Outcome::kUnknown);
  } else {
    mirror_.Commit(made, place, accepted ? Outcome::kValid : Outcome::kRefused);
  }
}

allowed::Tokens Referee::AllowedErrors(const Made& made) {
  const State& state = mirror_.state();
  allowed::Tokens errors = allowed::Errors(state, made.call, made.arguments, driver_);
  // Programs, vertex arrays and transform feedback are not texgate's, nor a stand-in's arguments.
  if (made.role.samples) errors.Add(GL_INVALID_OPERATION);
  if (made.role.samples && made.arguments.empty()) {
    errors.Add(GL_INVALID_ENUM);
    errors.Add(GL_INVALID_VALUE);
  }
  const auto may_be_unsupported = [&](GLenum target) {
    return allowed::Statuses(state, target).Has(GL_FRAMEBUFFER_UNSUPPORTED);
  };
  if ((made.role.reads && may_be_unsupported(GL_READ_FRAMEBUFFER)) ||
      (made.role.writes && may_be_unsupported(GL_DRAW_FRAMEBUFFER)))
    errors.Add(GL_INVALID_FRAMEBUFFER_OPERATION);
  return errors;
}

void Referee::Report(const audit::Sighting& sighting, std::string_view rule, GLenum found,
                     const allowed::Tokens& allowed) {
  const audit::Fault* reason = sighting.faults.empty() ? nullptr : &sighting.faults.front();
  // A warning about what a draw samples has no say in its error.
  if (reason != nullptr && rule == kErrorRule && !reason->finding.refused) reason = nullptr;
  const audit::Key key = {
      audit::WordFor(rule), audit::WordFor(sighting.made.call.name), found,
      reason != nullptr ? audit::WordFor(reason->finding.verdict.rule().name) : 0};
  ledger_.Count(key, [&] {
    audit::Entry entry = {sighting.place, std::string(sighting.name), {}};
    Diagnostic& diagnostic = entry.diagnostic;
    if (reason != nullptr) {
      entry = audit::EntryFor(sighting, *reason);
      diagnostic.message += fmt::format(" [{}]", diagnostic.rule);
      diagnostic.fixes.clear();
    } else {
      diagnostic.message =
          rule == kErrorRule ? "the call breaks no rule" : "the framebuffer is complete";
      diagnostic.spec = Info(mirror_.state().caps.api()).title;
    }
    std::vector<std::string> names;
    for (const GLenum each : allowed) names.push_back(ErrorName(each));
    diagnostic.severity = "error";
    diagnostic.rule = rule;
    diagnostic.error = rule == kErrorRule ? ErrorName(found) : "";
    diagnostic.status = rule == kStatusRule ? ErrorName(found) : "";
    diagnostic.headline = fmt::format("the driver answers {} with {}, and not {}", sighting.name,
                                      ErrorName(found), fmt::join(names, " or "));
    return entry;
  });
}

}  // namespace texgate::watch
