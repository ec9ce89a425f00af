#include "api/context.h"

#include "api/commands/storage.h"
#include "api/debug_output.h"
#include "validation/rules.h"

namespace texgate {

std::unique_ptr<Context> Context::Create(const Profile& profile, std::shared_ptr<Backend> backend) {
  State state(Capabilities(profile, backend->DescribeHardware()));
  auto context = std::make_unique<Context>(std::move(state), std::move(backend));
  for (const Attachment& attachment : context->state().default_framebuffer->attachments()) {
    Renderbuffer& buffer = *attachment.renderbuffer;
    // Depth and stencil are one buffer.
    if (buffer.storage) continue;
    if (commands::DefineRenderbuffer(*context, buffer, buffer.image)) return nullptr;
  }
  return context;
}

Context::~Context() {
  if (!state_.shared) return;  // The state was moved away.
  // Letting go of shared objects may free them, which calls the backend.
  const std::shared_ptr<ShareGroup> group = state_.shared;
  const bool locked = group->lock.Enter();
  {
    held_ = {};
    const State released = std::move(state_);
  }
  group->lock.Leave(locked);
}

void Context::Held::Release(Objects& objects) noexcept { objects.clear(); }

void Context::RunDeferred() noexcept {
  // A callback may take a turn of its own.
  for (const std::function<void()>& callback : std::exchange(deferred_, {})) {
    try {
      callback();
    } catch (...) {
      // It has nowhere to go: the caller is C.
    }
  }
}

bool Context::Raise(const Verdict& verdict, bool refused) noexcept {
  // Only the backend breaks this rule in a context that is not yet lost.
  if (verdict.Is(rules::kContextLost) && !state_.lost()) state_.shared->device->lost = true;
  if (refused) RaiseError(verdict.rule().outcome.error);
  return wants_warnings();
}

void Context::Tell(const Call& call, Arguments arguments, const Finding& finding) noexcept try {
  const Report report = {state_, call, arguments, finding};
  if (listener_) listener_(report);
  if (const MessageKind kind = KindOf(finding); WouldBeHeard(state_, kind)) {
    Emit(*this, {kind, explainer_ != nullptr ? explainer_(report)
                                             : std::string(finding.verdict.rule().name)});
  }
} catch (...) {
  // The error is in the flag all the same.
}

void Context::RaiseError(GLenum error) {
  if (state_.flags.no_error) {
    // KHR_no_error allows just the one error, which also says that the state is undefined.
    if (error != GL_OUT_OF_MEMORY && error != GL_CONTEXT_LOST) return;
    error = GL_OUT_OF_MEMORY;
  }
  if (error_ == GL_NO_ERROR) error_ = error;
}

GLenum Context::TakeError() {
  const GLenum error = std::exchange(error_, GLenum{GL_NO_ERROR});
  if (!state_.caps.webgl() || !state_.lost()) return error;
  // WebGL tells of the loss once, and of no error after it.
  return std::exchange(loss_reported_, true) ? GL_NO_ERROR : GL_CONTEXT_LOST_WEBGL;
}

// The host may learn who was to blame only after the loss itself.
void Context::Lose(GLenum status) {
  own_reset_status_ = status;
  GLenum none = GL_NO_ERROR;
  state_.shared->reset_status.compare_exchange_strong(
      none, status == GL_GUILTY_CONTEXT_RESET ? GL_INNOCENT_CONTEXT_RESET : status);
}

// ES 3.2 section 2.3.2: no status after the first says that the reset is over.
GLenum Context::TakeResetStatus() {
  if (!state_.flags.notifies_reset || !state_.lost() || std::exchange(loss_reported_, true))
    return GL_NO_ERROR;
  if (const GLenum own = own_reset_status_; own != GL_NO_ERROR) return own;
  const GLenum shared = state_.shared->reset_status;
  return shared != GL_NO_ERROR ? shared : GL_UNKNOWN_CONTEXT_RESET;
}

}  // namespace texgate
