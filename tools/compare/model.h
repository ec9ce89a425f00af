// texgate's side of a comparison.
#ifndef TEXGATE_TOOLS_COMPARE_MODEL_H_
#define TEXGATE_TOOLS_COMPARE_MODEL_H_

#include <memory>

#include "core/profile.h"
#include "tools/compare/slack_backend.h"
#include "tools/script/stage.h"
#include "tools/sequence/step.h"

namespace texgate::compare {

class Model {
 public:
  struct Outcome {
    int64_t result;
    GLenum error;  // It has been taken.
  };

  // The profile's surface must be small.
  explicit Model(const Profile& profile);

  const State& state() const { return stage_->state(); }
  SlackBackend& backend() { return *backend_; }

  Outcome Make(const sequence::BoundStep& bound);

  // Whether a draw with the bound texture, which is complete, would surely show that it is.
  bool ShowsCompleteness(GLenum target);

 private:
  std::shared_ptr<SlackBackend> backend_;
  std::unique_ptr<script::Stage> stage_;
};

}  // namespace texgate::compare

#endif  // TEXGATE_TOOLS_COMPARE_MODEL_H_
