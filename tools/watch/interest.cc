#include "tools/watch/interest.h"

#include <algorithm>
#include <array>
#include <vector>

#include "tools/audit/role.h"
#include "tools/audit/shadow.h"

namespace texgate::watch {
namespace {

using Kind = Interest::Kind;

constexpr auto kPrefixes = std::to_array<std::pair<std::string_view, Kind>>({
    {"glGetError", Kind::kGetError},
    {"glGetString", Kind::kGetString},
    {"glLinkProgram", Kind::kLink},
    {"glProgramBinary", Kind::kLink},
    {"glDeleteProgram", Kind::kLink},
    {"glUseProgram", Kind::kChooseSamplers},
    {"glBindProgramPipeline", Kind::kChooseSamplers},
    {"glUniform1i", Kind::kChooseSamplers},
    {"glProgramUniform1i", Kind::kChooseSamplers},
});

Interest Classify(std::string_view name) {
  for (const auto& [prefix, kind] : kPrefixes) {
    if (name.starts_with(prefix))
      return {name.starts_with("glDeleteProgramPipelines") ? Kind::kChooseSamplers : kind};
  }
  if (const audit::ForeignCall* foreign = audit::FindForeignCall(name)) {
    const Call* stand_in = audit::StandIn(foreign->bearing);
    return {stand_in != nullptr ? Kind::kStoodIn : Kind::kFollowed, stand_in, foreign->bearing};
  }
  const Call* call = FindCall(name);
  return call != nullptr && !audit::RoleOf(*call).hosts ? Interest{Kind::kJudged, call}
                                                        : Interest{};
}

}  // namespace

const Interest& InterestIn(const Hook& hook) {
  static const auto& by_row = *[] {
    auto* all = new std::vector<Interest>;
    for (const Hook& each : GlHooks()) all->push_back(Classify(each.name));
    return all;
  }();
  return by_row[static_cast<size_t>(&hook - GlHooks().data())];
}

bool IsOfInterest(const Hook& hook) { return InterestIn(hook).kind != Kind::kNone; }

}  // namespace texgate::watch
