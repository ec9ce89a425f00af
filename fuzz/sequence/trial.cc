#include "fuzz/sequence/trial.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "fuzz/sequence/fix_check.h"
#include "fuzz/sequence/state_difference.h"
#include "tools/sequence/memory.h"
#include "validation/framebuffer_completeness.h"
#include "validation/rules.h"
#include "validation/texture_completeness.h"

namespace texgate::fuzz {
namespace {

using script::Stage;
using sequence::BoundStep;
using sequence::Sequence;
using sequence::Step;

std::string_view NameOf(const Verdict& verdict) { return verdict ? verdict.rule().name : "a pass"; }

bool IsBackendFailure(const Verdict& verdict) {
  return verdict.Is(rules::kOutOfMemory) || verdict.Is(rules::kAllocationFailed) ||
         verdict.Is(rules::kContextLost);
}

// A refused call could write to these with no request to the backend.
std::vector<std::byte> BytesOfBoundBuffers(const State& state) {
  std::vector<std::byte> bytes;
  for (const Ref<Buffer>& buffer : state.buffers) {
    const std::byte* data = buffer && buffer->storage ? buffer->storage->data() : nullptr;
    if (data != nullptr) bytes.insert(bytes.end(), data, data + buffer->size);
  }
  return bytes;
}

// The subject makes every call, on the backend under test. Its twin has the null backend, and is
// spared the calls that are refused or fail: so any trace that one leaves is a difference.
class Trial {
 public:
  Trial(const Testbed& testbed, const Profile& profile, Tally& tally)
      : testbed_(testbed),
        profile_(profile),
        tally_(tally),
        backend_(testbed.MakeBackend()),
        subject_(Stage::Create(profile, backend_)),
        twin_(Stage::Create(profile, testbed.MakeTwin())) {
    if (subject_) subject_->SetListener([this](const Report& report) { Hear(report); });
  }

  // A window can be too large for the memory.
  bool ready() const { return subject_ && twin_; }

  // Returns the fault, if there is one.
  std::string Play(const Step& step) {
    const Finding expected = Judge(twin_->state(), step);
    if (!IsPlayable(twin_->state(), step, expected)) return {};
    played_.push_back(&step);
    NoteNames(step);

    const BoundStep bound(step);
    const std::vector<std::byte> buffers =
        expected.refused ? BytesOfBoundBuffers(subject_->state()) : std::vector<std::byte>();
    const int64_t requests = subject_->backend().requests();
    if (!step.values.empty()) backend_->SetClientMemory(bound.memory(step.values.size() - 1));
    heard_ = {};
    fixes_.clear();
    sequence::Play(*subject_, bound);
    backend_->SetClientMemory({});
    if (!backend_->breach().empty())
      return fmt::format("the backend was given {}", backend_->breach());

    const bool asked = subject_->backend().requests() != requests;
    const bool failed = asked && heard_.refused && IsBackendFailure(heard_.verdict);
    if (!failed && (heard_.verdict != expected.verdict || heard_.refused != expected.refused)) {
      return fmt::format("the verdict is {}, but {} on the null backend", NameOf(heard_.verdict),
                         NameOf(expected.verdict));
    }
    if (expected.refused) {
      if (asked) return "a refused call reached the backend";
      if (!bound.Untouched()) return "a refused call wrote to client memory";
      if (buffers != BytesOfBoundBuffers(subject_->state()))
        return "a refused call wrote to a buffer";
    }
    if (std::string fault = TryFixes(); !fault.empty()) return fault;
    if (heard_.refused) {
      twin_->context().state().debug.log =
          subject_->state().debug.log;  // Like the error, it is meant to show.
      if (subject_->state().lost() && failed) twin_->state().shared->device->lost = true;
      return Compare("a refused or failed call changed");
    }
    Follow(bound);
    return StaleCache();
  }

  std::string Compare(std::string_view complaint) const {
    const std::string part = FirstDifference(subject_->state(), twin_->state(), names_);
    return part.empty() ? "" : fmt::format("{} {}", complaint, part);
  }

  Sequence Played() const { return Gather(played_); }

 private:
  void Hear(const Report& report) {
    heard_ = report.finding;
    if (!tally_.Count(report)) return;
    // A call may earn a warning and then fail, so this need not be the last that is heard.
    explained_ = report.finding;
    fixes_ = Explain(report).fixes;
  }

  void NoteNames(const Step& step) {
    const auto note = [this](ObjectKind kind, int64_t name) {
      const ObjectName object = {kind, static_cast<GLuint>(name)};
      if (std::find(names_.begin(), names_.end(), object) == names_.end()) names_.push_back(object);
    };
    for (size_t i = 0; i < step.values.size(); ++i) {
      const Parameter& parameter = step.call->parameters()[i];
      const std::optional<ObjectKind> kind = KindNamedBy(parameter.meaning);
      if (!kind) continue;
      if (parameter.passing == Passing::kValue) note(*kind, step.values[i].integer);
      for (const script::Number& number : step.Elements(i)) note(*kind, number.integer);
    }
  }

  // Has the twin make a call that the subject has made.
  void Follow(const BoundStep& bound) {
    const Step& step = bound.step();
    if (step.call == &script::kFailRequest) return;
    // The subject had no memory for the new context's window.
    if (step.call == &script::kUseContext &&
        static_cast<int64_t>(subject_->current()) != step.values[0].integer)
      return;
    sequence::Play(*twin_, bound);
    effective_.push_back(&step);
  }

  std::string TryFixes() {
    for (const Fix& fix : fixes_) {
      tally_.CountFix();
      const std::string why = WhyFixFails(testbed_, Gather(effective_), explained_, fix);
      if (!why.empty())
        return fmt::format("the fix \"{}\" for {} fails: {}", fix.text, NameOf(explained_.verdict),
                           why);
    }
    return {};
  }

  // This also fills the caches, so the next call has to empty those that it outdates.
  std::string StaleCache() const {
    std::string fault;
    const auto compare = [&](std::string_view kind, GLuint name, const Verdict& cached,
                             const Verdict& fresh) {
      if (cached == fresh) return;
      fault = fmt::format("the cached completeness of {} {} is {}, but a fresh one is {}", kind,
                          name, NameOf(cached), NameOf(fresh));
    };
    for (const std::unique_ptr<Context>& context : subject_->contexts()) {
      if (!context) continue;
      const State& state = context->state();
      const auto check = [&](const Texture* texture) {
        if (texture == nullptr || !texture->storage()) return;
        compare("texture", texture->id().name, CheckMipmapComplete(state.caps, *texture),
                ComputeImageCompleteness(state.caps, *texture));
      };
      for (const Ref<Texture>& texture : state.default_textures) check(texture.get());
      for (const ObjectName object : names_) {
        if (object.kind == ObjectKind::kTexture) check(state.shared->textures.Find(object.name));
      }
      for (const GLenum target : {GLenum{GL_DRAW_FRAMEBUFFER}, GLenum{GL_READ_FRAMEBUFFER}}) {
        const Framebuffer& framebuffer = state.BoundFramebuffer(target);
        compare("framebuffer", framebuffer.id().name, CheckFramebufferComplete(state, target),
                ComputeFramebufferCompleteness(state.caps, framebuffer));
      }
    }
    return fault;
  }

  Sequence Gather(const std::vector<const Step*>& steps) const {
    Sequence sequence = {profile_};
    for (const Step* step : steps) sequence.steps.push_back(*step);
    return sequence;
  }

  const Testbed& testbed_;
  const Profile& profile_;
  Tally& tally_;
  std::shared_ptr<ContractBackend> backend_;
  std::unique_ptr<Stage> subject_;
  std::unique_ptr<Stage> twin_;
  std::vector<const Step*> played_;
  std::vector<const Step*> effective_;
  std::vector<ObjectName> names_;
  Finding heard_;
  Finding explained_;
  std::vector<Fix> fixes_;
};

bool HasTooMuchMemory(const Step& step) {
  return std::any_of(step.values.begin(), step.values.end(), [](const sequence::Value& value) {
    return value.client && value.integer > sequence::kMostClientBytes;
  });
}

}  // namespace

std::optional<Fault> FindFault(const Testbed& testbed, const Sequence& sequence, Tally& tally) {
  const std::optional<Profile> profile = testbed.Suit(sequence.profile);
  if (!profile) return std::nullopt;
  Trial trial(testbed, *profile, tally);
  if (!trial.ready()) return std::nullopt;
  std::string fault;
  for (size_t i = 0; i < sequence.steps.size() && fault.empty(); ++i) {
    if (!HasTooMuchMemory(sequence.steps[i])) fault = trial.Play(sequence.steps[i]);
  }
  if (fault.empty()) fault = trial.Compare("the null backend's context differs in");
  if (fault.empty()) return std::nullopt;
  return Fault{std::move(fault), trial.Played()};
}

}  // namespace texgate::fuzz
