#include "tools/script/stage.h"

#include <fmt/core.h>

#include <utility>
#include <variant>

#include "formats/token_name.h"

namespace texgate::script {
namespace {

Finding NeverRefused(const State& /*state*/, Arguments /*arguments*/) { return {}; }

int64_t IntegerAt(Arguments arguments, size_t index) { return std::get<int64_t>(arguments[index]); }

}  // namespace

constexpr Call kUseContext = {.name = "tgUseContext",
                              .when = &kAlways,
                              .parameter_room = {{{.name = "index", .scalar = Scalar::kInt32}}},
                              .parameter_count = 1,
                              .judge = NeverRefused};

constexpr Call kFailRequest = {
    .name = "tgFailRequest",
    .when = &kAlways,
    .parameter_room = {{{.name = "ordinal", .scalar = Scalar::kInt32},
                        {.name = "error", .meaning = Meaning::kToken, .scalar = Scalar::kUint32}}},
    .parameter_count = 2,
    .judge = NeverRefused};

std::unique_ptr<Stage> Stage::Create(const Profile& profile, std::shared_ptr<Backend> backend) {
  std::unique_ptr<Stage> stage(new Stage);
  stage->backend_ = std::make_shared<FailingBackend>(std::move(backend));
  stage->contexts_[0] = Context::Create(profile, stage->backend_);
  return stage->contexts_[0] ? std::move(stage) : nullptr;
}

Objection Stage::ObjectionTo(const Call& call, Arguments arguments) {
  if (&call == &kUseContext) {
    if (const int64_t index = IntegerAt(arguments, 0); index < 0 || index >= int64_t{kContexts})
      return fmt::format("'index' must be from 0 to {}, not {}", kContexts - 1, index);
  } else if (&call == &kFailRequest) {
    if (const int64_t ordinal = IntegerAt(arguments, 0); ordinal < 1)
      return fmt::format("'ordinal' counts from 1, so it cannot be {}", ordinal);
    const auto error = static_cast<GLenum>(IntegerAt(arguments, 1));
    if (error != GL_OUT_OF_MEMORY && error != GL_CONTEXT_LOST) {
      return fmt::format("'error' must be GL_OUT_OF_MEMORY or GL_CONTEXT_LOST, not {}",
                         TokenName(error));
    }
  }
  return std::nullopt;
}

void Stage::SetListener(Context::Listener listener, Context::Explainer explainer) {
  listener_ = std::move(listener);
  explainer_ = explainer;
  for (const std::unique_ptr<Context>& each : contexts_) {
    if (!each) continue;
    each->SetListener(listener_);
    each->SetExplainer(explainer_);
  }
}

int64_t Stage::Make(const Call& call, Arguments arguments) {
  if (&call == &kFailRequest) {
    const bool loses = IntegerAt(arguments, 1) == GL_CONTEXT_LOST;
    backend_->FailRequest(IntegerAt(arguments, 0),
                          loses ? Status::DeviceLost() : Status::OutOfMemory(0, 0));
    return 0;
  }
  int64_t result = 0;
  if (&call == &kUseContext) {
    backend_->FailRequest(0, {});
    Use(static_cast<size_t>(IntegerAt(arguments, 0)));
  } else {
    result = call.invoke(context(), arguments);
    backend_->FailRequest(0, {});
  }
  return result;
}

void Stage::Use(size_t index) {
  std::unique_ptr<Context>& wanted = contexts_[index];
  if (!wanted) {
    wanted = Context::Create(state().caps.profile(), backend_);
    if (!wanted) return context().RaiseError(GL_OUT_OF_MEMORY);
    wanted->state().shared = state().shared;
    wanted->SetListener(listener_);
    wanted->SetExplainer(explainer_);
  }
  current_ = index;
}

}  // namespace texgate::script
