// One GL context: its state, its backend and its error flag. Calls are made through the table.
#ifndef TEXGATE_API_CONTEXT_H_
#define TEXGATE_API_CONTEXT_H_

#include <atomic>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "api/call.h"
#include "core/backend.h"
#include "core/profile.h"
#include "core/state.h"

namespace texgate {

class Context {
 public:
  using Listener = std::function<void(const Report&)>;
  using Explainer = std::string (*)(const Report&);

  // What the host has been told of, kept from other threads until this context's next GL call.
  struct Held {
    using Objects = std::vector<std::shared_ptr<void>>;
    static void Release(Objects& objects) noexcept;

    // Calls of the lesser kinds leave these, so that the next draw need not take them all again.
    Objects drawn;
    Objects found;
  };

  // The span of one call. It holds the share group's lock, and runs what was deferred once it has
  // let go.
  class Turn {
   public:
    // What the call may change, and so what the next draw must look at.
    enum class Kind : uint8_t {
      kGlCall,
      kUnitCall,      // The texture units, and the parameters of what they can hold.
      kSettingCall,   // The settings that a draw reports.
      kQuietCall,     // Nothing that a draw looks at.
      kHostFunction,  // One that changes a shared object counts itself in ShareGroup::calls.
    };

    explicit Turn(Context& context, Kind kind = Kind::kGlCall)
        : context_(context), group_(*context.state_.shared), locked_(group_.lock.Enter()) {
      if (kind == Kind::kHostFunction) return;
      if (kind != Kind::kQuietCall) ++group_.calls;
      if (kind == Kind::kSettingCall) ++context.setting_calls_;
      Held& held = context.held_;
      if (!held.found.empty()) [[unlikely]]
        Held::Release(held.found);
      if (kind == Kind::kGlCall && !held.drawn.empty()) Held::Release(held.drawn);
    }
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn() {
      group_.lock.Leave(locked_);
      if (!context_.deferred_.empty()) [[unlikely]]
        context_.RunDeferred();
    }

   private:
    Context& context_;
    ShareGroup& group_;
    bool locked_;
  };

  // Null if the backend cannot hold the window surface.
  static std::unique_ptr<Context> Create(const Profile& profile, std::shared_ptr<Backend> backend);

  // Takes over a state as it is.
  Context(State state, std::shared_ptr<Backend> backend)
      : backend_(std::move(backend)), state_(std::move(state)) {}
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  // The context that the entry points of this thread work on; null if none.
  static Context* Current() { return current; }
  static void MakeCurrent(Context* context) { current = context; }

  const State& state() const { return state_; }
  State& state() { return state_; }
  Backend& backend() { return *backend_; }

  // Hears of every refusal and warning. It must not make calls on this context.
  void SetListener(Listener listener) { listener_ = std::move(listener); }
  // Words the messages of KHR_debug. Without one they are just the rule's name.
  void SetExplainer(Explainer explainer) { explainer_ = explainer; }
  bool wants_warnings() const { return listener_ || state_.IsEnabled(GL_DEBUG_OUTPUT); }

  // Raises a refusal's error. True if anyone wants to be told of the finding.
  bool Raise(const Verdict& verdict, bool refused) noexcept;
  // A report that there is no memory for is dropped.
  void Tell(const Call& call, Arguments arguments, const Finding& finding) noexcept;

  // The flag keeps the first error until it is taken.
  void RaiseError(GLenum error);
  GLenum TakeError();

  // Loses the share group. Needs no turn.
  void Lose(GLenum status);
  GLenum TakeResetStatus();

  // For calls into the host or the application, which may well make GL calls of their own.
  void Defer(std::function<void()> callback) { deferred_.push_back(std::move(callback)); }

  Held& held() { return held_; }
  uint64_t setting_calls() const { return setting_calls_; }

  // Has the next Gen* that succeeds return these names, each unless it is zero or in use. A script
  // or a recording thus keeps its own names, and messages speak of them.
  void ProposeNames(std::span<const GLuint> names) { proposed_.assign(names.begin(), names.end()); }
  std::vector<GLuint> TakeProposedNames() { return std::exchange(proposed_, {}); }

 private:
  void RunDeferred() noexcept;

  // Any other model costs a function call. docs/packaging.md says what this one asks of a driver.
#if defined(__GLIBC__) && !defined(TEXGATE_DYNAMIC_TLS)
  [[gnu::tls_model("initial-exec")]]
#endif
  static inline constinit thread_local Context* current = nullptr;

  std::shared_ptr<Backend> backend_;  // Before the state, whose storage it must outlive.
  State state_;
  GLenum error_ = GL_NO_ERROR;
  std::atomic<GLenum> own_reset_status_ = GL_NO_ERROR;
  bool loss_reported_ = false;
  Listener listener_;
  Explainer explainer_ = nullptr;
  std::vector<std::function<void()>> deferred_;
  Held held_;
  uint64_t setting_calls_ = 0;
  std::vector<GLuint> proposed_;
};

}  // namespace texgate

#endif  // TEXGATE_API_CONTEXT_H_
