// The contexts that one run of calls is made in, and the calls that act on them and not on GL.
#ifndef TEXGATE_TOOLS_SCRIPT_STAGE_H_
#define TEXGATE_TOOLS_SCRIPT_STAGE_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include "api/context.h"
#include "tools/script/failing_backend.h"

namespace texgate::script {

// Rows like those of the table of calls, but with no entry point. Only a Stage can make them.
extern const Call kUseContext;   // tgUseContext(index)
extern const Call kFailRequest;  // tgFailRequest(ordinal, error)
inline constexpr std::array kStageCalls = {&kUseContext, &kFailRequest};

class Stage {
 public:
  static constexpr size_t kContexts = 4;

  // Null if the backend cannot hold the window surface.
  static std::unique_ptr<Stage> Create(const Profile& profile, std::shared_ptr<Backend> backend);

  // Why a call of the stage's cannot be made; empty if it can, or is not one.
  static Objection ObjectionTo(const Call& call, Arguments arguments);

  Context& context() const { return *contexts_[current_]; }
  const State& state() const { return context().state(); }
  size_t current() const { return current_; }
  // Null for those that were never used. They share objects, and each has a window of its own.
  std::span<const std::unique_ptr<Context>> contexts() const { return contexts_; }
  const FailingBackend& backend() const { return *backend_; }

  // For every context, present and to come.
  void SetListener(Context::Listener listener, Context::Explainer explainer = nullptr);

  // Any call that there is no objection to. Returns what it returns. If the backend cannot hold
  // a new context's window, tgUseContext raises GL_OUT_OF_MEMORY and stays in the present one.
  int64_t Make(const Call& call, Arguments arguments);

 private:
  Stage() = default;

  void Use(size_t index);

  std::shared_ptr<FailingBackend> backend_;
  std::array<std::unique_ptr<Context>, kContexts> contexts_;
  size_t current_ = 0;
  Context::Listener listener_;
  Context::Explainer explainer_ = nullptr;
};

}  // namespace texgate::script

#endif  // TEXGATE_TOOLS_SCRIPT_STAGE_H_
