// A script that has been played on texgate, as the runs of calls between its directives.
#ifndef TEXGATE_TOOLS_REDUCE_CASES_H_
#define TEXGATE_TOOLS_REDUCE_CASES_H_

#include <istream>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/profile.h"
#include "tools/script/observer.h"
#include "tools/sequence/step.h"

namespace texgate::reduce {

struct Line {
  std::string text;  // With its answers.
  sequence::Step step;
  std::string_view rule = {};  // That it breaks, if any.
  bool refused = false;
  std::string mismatch = {};  // texgate's answer, if that is not the script's.
};

struct Case {
  // Its directives, then these lines.
  std::string ToScript(const std::vector<Line>& some) const;

  Profile profile;
  std::vector<Line> lines = {};
};

// Empty if it has a mistake, of which `problems` is told, as it is of warnings.
std::optional<std::vector<Case>> ReadCases(std::istream& script, std::string_view name,
                                           script::Observer& problems,
                                           const std::optional<Profile>& default_profile = {});

}  // namespace texgate::reduce

#endif  // TEXGATE_TOOLS_REDUCE_CASES_H_
