// One context of a recording, with a shadow on each lane.
#ifndef TEXGATE_TOOLS_TRACE_SHADOW_SET_H_
#define TEXGATE_TOOLS_TRACE_SHADOW_SET_H_

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "tools/audit/shadow.h"

namespace texgate::trace {

using Lanes = std::span<audit::Lane* const>;

class ShadowSet {
 public:
  // How far a call is the application's own.
  enum class Standing : uint8_t {
    kJudged,
    kAdded,    // By the tracer: it takes effect, but nothing is found wrong with it.
    kInexact,  // Its arguments are not all known.
  };

  // `shared` may be null.
  ShadowSet(Lanes lanes, const ShadowSet* shared, const driver::DriverProfile& driver,
            allowed::Choices* choices);

  void Make(const audit::Made& made, const audit::Place& place, std::string_view name,
            Standing standing = Standing::kJudged);

  template <typename Visit>
  void ForEach(Visit visit) {
    for (const std::unique_ptr<audit::Shadow>& shadow : shadows_) {
      if (!shadow->lane().retired) visit(*shadow);
    }
  }

 private:
  std::vector<std::unique_ptr<audit::Shadow>> shadows_;
};

}  // namespace texgate::trace

#endif  // TEXGATE_TOOLS_TRACE_SHADOW_SET_H_
