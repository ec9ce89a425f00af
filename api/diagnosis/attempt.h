// A call, the changes made so far to get it past the rules, and the state that they lead to.
#ifndef TEXGATE_API_DIAGNOSIS_ATTEMPT_H_
#define TEXGATE_API_DIAGNOSIS_ATTEMPT_H_

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "api/diagnosis/diagnostic.h"
#include "api/diagnosis/proposal.h"

namespace texgate::diagnosis {

class Attempt {
 public:
  // The report must outlive it.
  explicit Attempt(const Report& report);

  // Makes the proposal's changes on a copy. Empty if one of its calls is itself refused.
  std::optional<Attempt> Extend(const Proposal& proposal) const;

  // Whether the call is now valid and defined, and also free of warnings if a warning is what is
  // being fixed.
  bool solved() const;

  // For an attempt that is not solved.
  Situation situation() const { return {state(), report_->state, call_, finding_.verdict}; }

  bool needs_other_device() const { return api_ || !lacking_.empty(); }
  size_t changes() const { return changes_; }
  const HeldCall& call() const { return call_; }
  Fix ToFix() const;

 private:
  const State& state() const { return copy_ ? *copy_ : report_->state; }
  State CopyState() const;
  void Meet(const Requirement& requirement, State& state);
  bool Play(const Steps& steps, State& state);
  Finding Judge() const;
  std::string DescribeEdit(const Edit& edit) const;

  const Report* report_;
  std::shared_ptr<const State> copy_;  // Null while the state is the report's.
  HeldCall call_;
  Finding finding_;

  size_t changes_ = 0;
  std::optional<Api> api_;
  std::vector<Extension> lacking_;
  std::vector<std::string> lines_;  // The calls to make first.
  std::vector<std::string> texts_;
  std::vector<Edit> edits_;  // Those that no text speaks for; the last one for each place.
  bool must_be_quiet_;
};

}  // namespace texgate::diagnosis

#endif  // TEXGATE_API_DIAGNOSIS_ATTEMPT_H_
