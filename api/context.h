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

  // The span of one call. It holds the share group's lock, and runs what was deferred once it has
  // let go.
  class Turn {
   public:
    // A host's function that changes a shared object counts itself in ShareGroup::calls.
    enum class Kind : uint8_t { kGlCall, kHostFunction };

    explicit Turn(Context& context, Kind kind = Kind::kGlCall);
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn();

   private:
    Context& context_;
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
  static Context* Current();
  static void MakeCurrent(Context* context);

  const State& state() const { return state_; }
  State& state() { return state_; }
  Backend& backend() { return *backend_; }

  // Hears of every refusal and warning. It must not make calls on this context.
  void SetListener(Listener listener) { listener_ = std::move(listener); }
  // Words the messages of KHR_debug. Without one they are just the rule's name.
  void SetExplainer(Explainer explainer) { explainer_ = explainer; }
  bool wants_warnings() const { return listener_ || state_.IsEnabled(GL_DEBUG_OUTPUT); }

  // Raises a refusal's error. True if anyone wants to be told of the finding.
  bool Raise(const Finding& finding);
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

  // What the host has been told of, kept from other threads until this context's next GL call.
  struct Held {
    std::vector<std::shared_ptr<void>> drawn;  // Or until its next draw.
    std::vector<std::shared_ptr<void>> found;
  };
  Held& held() { return held_; }

  // Has the next Gen* that succeeds return these names, each unless it is zero or in use. A script
  // or a recording thus keeps its own names, and messages speak of them.
  void ProposeNames(std::span<const GLuint> names) { proposed_.assign(names.begin(), names.end()); }
  std::vector<GLuint> TakeProposedNames() { return std::exchange(proposed_, {}); }

 private:
  std::shared_ptr<Backend> backend_;  // Before the state, whose storage it must outlive.
  State state_;
  GLenum error_ = GL_NO_ERROR;
  std::atomic<GLenum> own_reset_status_ = GL_NO_ERROR;
  bool loss_reported_ = false;
  Listener listener_;
  Explainer explainer_ = nullptr;
  std::vector<std::function<void()>> deferred_;
  Held held_;
  std::vector<GLuint> proposed_;
};

}  // namespace texgate

#endif  // TEXGATE_API_CONTEXT_H_
