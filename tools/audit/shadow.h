// texgate's own copy of one context of an application, on the device of one lane.
#ifndef TEXGATE_TOOLS_AUDIT_SHADOW_H_
#define TEXGATE_TOOLS_AUDIT_SHADOW_H_

#include <absl/container/flat_hash_map.h>

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "api/context.h"
#include "api/diagnosis/diagnostic.h"
#include "tools/allowed/errors.h"
#include "tools/audit/fault.h"
#include "tools/audit/foreign_calls.h"
#include "tools/audit/history.h"
#include "tools/audit/window.h"
#include "tools/driver/driver_profile.h"

namespace texgate::audit {

// What shadows that share objects have in common. They must take turns.
struct Family {
  std::shared_ptr<ShareGroup> objects = std::make_shared<ShareGroup>();
  History history;
};

// A sampler uniform that a draw uses.
struct Lookup {
  Program::Uniform uniform;
  bool conditional = false;  // The shader may branch around it.
  bool confirmed = true;     // The driver has said that it is active.
};

class Shadow {
 public:
  // `choices` is what the driver says for itself. It is null for a script, where there is no
  // driver: every call is then texgate's, and every verdict is sure.
  Shadow(Lane& lane, std::shared_ptr<Family> family, const driver::DriverProfile& driver,
         allowed::Choices* choices);

  const State& state() const { return context_.state(); }
  const Lane& lane() const { return lane_; }
  const std::shared_ptr<Family>& family() const { return family_; }

  void SetDriver(const driver::DriverProfile& driver);
  void SetWindow(const Window& window);
  // The context was in use before, so it may have objects whose making was not seen.
  void BeginMidway();
  // For the draws to come.
  void SetLookups(std::span<const Lookup> lookups);

  // Changes nothing of the application's state.
  Ruling Judge(const Made& made);
  // That, after the lane's jury has heard of any fault.
  Ruling Try(const Made& made, const Place& place, std::string_view name);
  // Takes the call's effect. The names that a Gen* returned must be in its output by now.
  void Commit(const Made& made, const Place& place, Ruling::Outcome outcome);
  // For any but a draw or dispatch, which is to be judged by the call that `StandIn` gives.
  void Follow(Bearing bearing, Arguments arguments);
  // Returns texgate's answer to a valid query, or writes it to the output.
  int64_t Answer(const Made& made) { return made.call.invoke(context_, made.arguments); }

  // From now on nothing that depends on the object gets a verdict.
  void Doubt(const AnyObject& object) { family_->history.Doubt(object); }
  bool HasDoubts(const Made& made) const;

  Diagnostic Explain(const Made& made, const Fault& fault, std::vector<Origin>& origins);

 private:
  State& edited() { return context_.state(); }

  void FitDevice();
  bool NamesAStranger(const Made& made) const;
  bool IsSure(const Report& report) const;
  Ruling RuleOnRefusal(const Report& report) const;
  bool IsLeftToTheDriver(const Report& report) const;
  void AddWarnings(const Made& made, const Finding& first, Ruling& ruling);
  void Make(const Made& made);
  void BindVertexArray(GLuint name);
  void DoubtTexture(GLuint name, GLenum target);

  Lane& lane_;
  uint64_t lane_changes_ = 0;
  std::shared_ptr<Family> family_;
  driver::DriverProfile driver_;
  allowed::Choices* choices_;
  Window window_;
  Context context_;
  Stamps stamps_;
  bool began_midway_ = false;
  GLuint vertex_array_ = 0;
  absl::flat_hash_map<GLuint, Ref<Buffer>> index_buffers_;  // Of the vertex arrays not bound.
};

}  // namespace texgate::audit

#endif  // TEXGATE_TOOLS_AUDIT_SHADOW_H_
