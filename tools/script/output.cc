#include "tools/script/output.h"

#include <fmt/core.h>

#include <utility>

#include "tools/script/directives.h"
#include "tools/script/problem.h"

namespace texgate::script {

void Output::OnWarning(const Location& location, std::string_view message) {
  errors_ << fmt::format("{}: warning: {}\n", ToString(location), message);
}

void Output::OnMistake(const Location& location, std::string_view message) {
  errors_ << fmt::format("{}: error: {}\n", ToString(location), message);
}

void Output::OnSkip(const SkippedCase& skipped) {
  const std::vector<std::string> profile = DirectivesFor(skipped.profile);
  // The directives leave out a limit that is stated at its default, which may be an obstacle.
  std::vector<std::string> identity = profile;
  for (const offer::Obstacle& obstacle : skipped.obstacles) identity.push_back(obstacle.text);
  if (refused_.insert(std::move(identity)).second) OnRefusal(skipped, profile);
}

std::string ToString(const Location& location) {
  std::string text = Printable(location.file);
  if (location.line > 0) text += fmt::format(":{}", location.line);
  if (location.column > 0) text += fmt::format(":{}", location.column);
  return text;
}

std::string DescribeMismatch(const PlayedCall& played) {
  return fmt::format("{}: mismatch{}{}: {}: {}", ToString(played.location),
                     played.case_name.empty() ? "" : " in case ", Excerpt(played.case_name),
                     Excerpt(played.Text()), played.answer->DescribeMismatch(played.source));
}

}  // namespace texgate::script
