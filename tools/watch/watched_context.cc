#include "tools/watch/watched_context.h"

#include <fmt/format.h>

#include <variant>

#include "tools/watch/blackout.h"
#include "tools/watch/interest.h"

namespace texgate::watch {
namespace {

using audit::Made;
using audit::Ruling;

int64_t PassOnUnlocked(const GlCall& call, WatchedContext::Lock& lock) {
  lock.unlock();
  const int64_t result = call.pass_on();
  lock.lock();
  return result;
}

}  // namespace

std::shared_ptr<WatchedContext> WatchedContext::OfCurrent(Reporter& reporter,
                                                          const std::shared_ptr<Sharing>& sharing,
                                                          bool no_error) {
  const auto described = driver::ReadDriverProfile(DriverFunction, /*has_surface=*/false);
  if (const auto* failure = std::get_if<driver::Failure>(&described)) {
    reporter.Note("a context is not watched, as " + failure->message);
    return nullptr;
  }
  Increment(reporter.counters().contexts);
  return std::make_shared<WatchedContext>(reporter, sharing,
                                          std::get<driver::DriverProfile>(described), no_error);
}

WatchedContext::WatchedContext(Reporter& reporter, std::shared_ptr<Sharing> sharing,
                               const driver::DriverProfile& real, bool no_error)
    : reporter_(reporter),
      sharing_(std::move(sharing)),
      enforces_(reporter.settings().enforce),
      driver_(real.profile),
      programs_(sharing_->programs, real.profile.api()),
      lane_{reporter.settings().profile, &reporter.ledger(), reporter.settings().other_extensions} {
  if (enforces_ && lane_.device) {
    const Facade& facade = facade_.emplace(*lane_.device, lane_.other_extensions, real, driver_);
    lane_.other_extensions = facade.other_extensions();
    lane_.device = facade.profile();
    if (!facade.left_out().empty())
      reporter.Note(
          fmt::format("the driver lacks these of the profile, so the program is not shown them: {}",
                      fmt::join(facade.left_out(), ", ")));
  }
  shadow_.emplace(lane_, sharing_->family, real, &driver_);
  if (!reporter.settings().compare) return;
  if (no_error) {
    reporter.Note("a context of KHR_no_error has no errors to compare");
  } else {
    referee_.emplace(reporter.ledger(), sharing_->mirrored, real, driver_);
  }
}

void WatchedContext::SetWindow(const audit::Window& window) {
  shadow_->SetWindow(window);
  if (referee_) referee_->mirror().SetWindow(window);
}

void WatchedContext::Follow(audit::Bearing bearing, Arguments arguments) {
  shadow_->Follow(bearing, arguments);
  if (referee_) referee_->mirror().Follow(bearing, arguments);
}

int64_t WatchedContext::Intercept(const GlCall& call, Lock& lock) {
  using Kind = Interest::Kind;
  const Interest& interest = InterestIn(call.hook);
  const auto& [judge, bearing] = interest.treatment;
  if (judge != nullptr) return Judge(call, {*judge, bearing ? Arguments() : call.arguments}, lock);
  if (interest.kind == Kind::kGetError) {
    if (const GLenum held = driver_.TakeHeldError()) return held;
  } else if (interest.kind == Kind::kGetString && facade_) {
    if (const auto text = facade_->String(call.arguments)) return reinterpret_cast<intptr_t>(*text);
  }
  const int64_t result = PassOnUnlocked(call, lock);
  if (bearing) Follow(*bearing, call.arguments);
  if (interest.kind == Kind::kChooseSamplers) programs_.AfterChoice();
  if (interest.kind == Kind::kLink)
    programs_.AfterLink(static_cast<GLuint>(std::get<int64_t>(call.arguments[0])));
  return result;
}

int64_t WatchedContext::Judge(const GlCall& call, const Made& made, Lock& lock) {
  const audit::Place place = reporter_.PlaceOfCall(call.caller);
  if (made.role.samples) shadow_->SetLookups(programs_.Lookups(/*of_dispatch=*/!made.role.writes));
  Ruling ruling = shadow_->Try(made, place, call.hook.name);
  const bool is_valid = ruling.outcome == Ruling::Outcome::kValid;
  int64_t result = 0;
  if (enforces_ && ruling.outcome == Ruling::Outcome::kRefused) {
    driver_.Raise(ruling.error());
  } else if (!facade_ || !facade_->Answer(made, *shadow_, is_valid)) {
    const Referee::Answer answer = PassOn(call, made, ruling, lock);
    if (referee_) referee_->Judge(made, place, call.hook.name, answer);
    if (ruling.suspect && answer.error != GL_NO_ERROR) {
      ruling = {Ruling::Outcome::kRefused, {*ruling.suspect}};
      reporter_.ledger().Hear({*shadow_, place, call.hook.name, made, ruling.faults});
    }
    // A framebuffer that texgate takes as complete may still be one that the driver cannot draw to.
    const bool overrules =
        enforces_ && !ruling.faults.empty() && made.call.name == "glCheckFramebufferStatus";
    result = overrules ? shadow_->Answer(made) : answer.result;
  }
  // Another thread may have changed a shared object meanwhile, so the engine checks the call again.
  shadow_->Commit(made, place, ruling.outcome);
  return result;
}

Referee::Answer WatchedContext::PassOn(const GlCall& call, const Made& made, const Ruling& ruling,
                                       Lock& lock) {
  std::optional<Blackout> blackout;
  if (enforces_ && made.role.samples)
    blackout.emplace(driver_.gl(), shadow_->state(), ruling.faults);
  const bool wants_error = referee_ || ruling.suspect;
  if (wants_error) driver_.HoldDriversError();
  // A name that one thread frees and another takes must do so in the same order here.
  const bool keeps_lock =
      made.role.effect == audit::Effect::kNewNames || made.role.effect == audit::Effect::kDeletion;
  const int64_t result = keeps_lock ? call.pass_on() : PassOnUnlocked(call, lock);
  return {wants_error ? driver_.HoldDriversError() : GLenum{GL_NO_ERROR}, result};
}

}  // namespace texgate::watch
