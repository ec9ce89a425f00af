#include "tools/watch/interest.h"

#include <array>
#include <vector>

namespace texgate::watch {
namespace {

using Kind = Interest::Kind;

// The first that matches counts.
constexpr auto kPrefixes = std::to_array<std::pair<std::string_view, Kind>>({
    {"glGetError", Kind::kGetError},
    {"glGetString", Kind::kGetString},
    {"glLinkProgram", Kind::kLink},
    {"glProgramBinary", Kind::kLink},
    {"glDeleteProgramPipelines", Kind::kChooseSamplers},
    {"glDeleteProgram", Kind::kLink},
    {"glUseProgram", Kind::kChooseSamplers},
    {"glBindProgramPipeline", Kind::kChooseSamplers},
    {"glUniform1i", Kind::kChooseSamplers},
    {"glProgramUniform1i", Kind::kChooseSamplers},
});

Interest Classify(std::string_view name) {
  for (const auto& [prefix, kind] : kPrefixes) {
    if (name.starts_with(prefix)) return {kind};
  }
  const audit::Treatment treatment = audit::TreatmentOf(name);
  return {treatment.judge != nullptr || treatment.bearing ? Kind::kTreated : Kind::kNone,
          treatment};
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
