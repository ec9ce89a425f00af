// One GL context: its state, its backend and its error flag. Calls are made through the table.
#ifndef TEXGATE_API_CONTEXT_H_
#define TEXGATE_API_CONTEXT_H_

#include <functional>
#include <memory>
#include <span>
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

  // Null if the backend cannot hold the window surface.
  static std::unique_ptr<Context> Create(const Profile& profile, std::shared_ptr<Backend> backend);

  // Takes over a state as it is.
  Context(State state, std::shared_ptr<Backend> backend)
      : backend_(std::move(backend)), state_(std::move(state)) {}

  // The context that the entry points of this thread work on; null if none.
  static Context* Current();
  static void MakeCurrent(Context* context);

  const State& state() const { return state_; }
  State& state() { return state_; }
  Backend& backend() { return *backend_; }

  // Hears of every refusal and warning. It must not make calls on this context.
  void SetListener(Listener listener) { listener_ = std::move(listener); }
  const Listener& listener() const { return listener_; }

  // The flag keeps the first error until it is taken.
  void RaiseError(GLenum error) {
    if (error_ == GL_NO_ERROR) error_ = error;
  }
  GLenum TakeError() { return std::exchange(error_, GLenum{GL_NO_ERROR}); }

  // Has the next Gen* that succeeds return these names, each unless it is zero or in use. A script
  // or a recording thus keeps its own names, and messages speak of them.
  void ProposeNames(std::span<const GLuint> names) { proposed_.assign(names.begin(), names.end()); }
  std::vector<GLuint> TakeProposedNames() { return std::exchange(proposed_, {}); }

 private:
  std::shared_ptr<Backend> backend_;  // Before the state, whose storage it must outlive.
  State state_;
  GLenum error_ = GL_NO_ERROR;
  Listener listener_;
  std::vector<GLuint> proposed_;
};

}  // namespace texgate

#endif  // TEXGATE_API_CONTEXT_H_
